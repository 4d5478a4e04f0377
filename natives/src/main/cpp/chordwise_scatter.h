// The kernel of Scatter, which explains it.
#include <algorithm>
#include <cstddef>
#include <cstdint>

static void chordwise_subtract_scattered(
    intptr_t source, int sourceStride, const int* index, int firstRow, int rows, int firstColumn, int columns,
    intptr_t target, int targetStride) {
  for (int j = 0; j < columns; j++) {
    const double* __restrict from = (const double*) source + (size_t) j * sourceStride;
    double* __restrict to = (double*) target + (size_t) index[firstColumn + j] * targetStride;
    const int* row = index + firstRow;
#pragma GCC unroll 4
    for (int i = std::max(0, firstColumn + j - firstRow); i < rows; i++) to[row[i]] -= from[i];
  }
}
