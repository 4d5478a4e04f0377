// The kernels of SmallMatrices, which explains them. A matrix is copied to the stack, with its columns padded by zeros
// to whole vectors.
#include <cmath>
#include <cstddef>
#include <cstdint>

#include "chordwise_lanes.h"

namespace chordwise {

// A matrix whose columns have W vectors.
template <int W>
struct Small {
  Lanes column[4 * W][W];
  double& at(int i, int j) { return ((double*) column[j])[i]; }
};

template <int W>
CHORDWISE_INLINE void loadSmall(Small<W>& m, const double* source, int n, size_t stride, bool lowerOnly) {
  for (int j = 0; j < n; j++) {
    for (int w = 0; w < W; w++) m.column[j][w] = Lanes{};
    for (int i = lowerOnly ? j : 0; i < n; i++) m.at(i, j) = source[i + j * stride];
  }
}

// c = a b, or a bᵀ.
template <int W>
CHORDWISE_INLINE void multiplySmall(Small<W>& c, const Small<W>& a, const double* b, int n, int down, int across) {
  for (int j = 0; j < n; j++) {
    Lanes sum[W] = {};
    for (int k = 0; k < n; k++) {
#pragma GCC unroll 4
      for (int w = 0; w < W; w++) sum[w] += b[k * down + j * across] * a.column[k][w];
    }
    for (int w = 0; w < W; w++) c.column[j][w] = sum[w];
  }
}

// Column by column. What lands above the diagonal is never read.
template <int W>
CHORDWISE_INLINE bool factorSmall(double* a, int n, int stride) {
  Small<W> m;
  loadSmall(m, a, n, stride, true);
  for (int j = 0; j < n; j++) {
    Lanes rest[W];
    for (int w = 0; w < W; w++) rest[w] = m.column[j][w];
    double pivot = m.at(j, j);
    for (int k = 0; k < j; k++) {
      const double entry = m.at(j, k);
      pivot -= entry * entry;
#pragma GCC unroll 4
      for (int w = 0; w < W; w++) rest[w] -= entry * m.column[k][w];
    }
    if (!(pivot > 0 && pivot < INFINITY)) return false;
    const double root = std::sqrt(pivot);
    for (int w = 0; w < W; w++) m.column[j][w] = rest[w] / root;
    m.at(j, j) = root;
    for (int i = j; i < n; i++) a[i + (size_t) j * stride] = m.at(i, j);
  }
  return true;
}

// The columns of U = R⁻ᵀ follow from U Rᵀ = I, and the inverse is U Uᵀ.
template <int W>
CHORDWISE_INLINE void invertSmall(const double* root, int n, int stride, double* inverse, int inverseStride) {
  Small<W> u, product;
  for (int j = 0; j < n; j++) {
    for (int w = 0; w < W; w++) u.column[j][w] = Lanes{};
    u.at(j, j) = 1;
    for (int k = 0; k < j; k++) {
      for (int w = 0; w < W; w++) u.column[j][w] -= root[j + (size_t) k * stride] * u.column[k][w];
    }
    for (int w = 0; w < W; w++) u.column[j][w] /= root[j + (size_t) j * stride];
  }
  multiplySmall(product, u, &u.at(0, 0), n, 4 * W, 1);
  for (int j = 0; j < n; j++) {
    for (int i = j; i < n; i++) {
      inverse[i + (size_t) j * inverseStride] = inverse[j + (size_t) i * inverseStride] = product.at(i, j);
    }
  }
}

template <int W>
CHORDWISE_INLINE void sandwichSmall(const double* a, const double* b, const double* c, int n, double* result) {
  Small<W> left, right, product;
  loadSmall(left, b, n, n, false);
  multiplySmall(right, left, c, n, 1, n);
  loadSmall(left, a, n, n, false);
  multiplySmall(product, left, &right.at(0, 0), n, 1, 4 * W);
  for (int j = 0; j < n; j++) {
    for (int i = j; i < n; i++) result[i + j * n] = result[j + i * n] = (product.at(i, j) + product.at(j, i)) / 2;
  }
}

}  // namespace chordwise

#define CHORDWISE_BY_ORDER(kernel, ...)                   \
  switch ((n + 3) / 4) {                                  \
    case 1: return chordwise::kernel<1>(__VA_ARGS__);     \
    case 2: return chordwise::kernel<2>(__VA_ARGS__);     \
    case 3: return chordwise::kernel<3>(__VA_ARGS__);     \
    default: return chordwise::kernel<4>(__VA_ARGS__);    \
  }

CHORDWISE_VECTORISED static bool chordwise_small_cholesky(intptr_t a, int n, int stride) {
  CHORDWISE_BY_ORDER(factorSmall, (double*) a, n, stride)
}

CHORDWISE_VECTORISED static void chordwise_small_invert(intptr_t root, int n, int stride, intptr_t inverse, int inverseStride) {
  CHORDWISE_BY_ORDER(invertSmall, (const double*) root, n, stride, (double*) inverse, inverseStride)
}

CHORDWISE_VECTORISED static void chordwise_small_sandwich(intptr_t a, intptr_t b, intptr_t c, int n, intptr_t result) {
  CHORDWISE_BY_ORDER(sandwichSmall, (const double*) a, (const double*) b, (const double*) c, n, (double*) result)
}
