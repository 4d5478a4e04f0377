// The kernels of SparseRows. V holds one row of `width` numbers for each vertex, and the width is a multiple of 4.
#include <cmath>
#include <cstddef>

#include "chordwise_lanes.h"

static const int MOST_WIDTH = 1024;

// sum = the same N vectors of the rows of V, weighted by the entries from .. to. The sums stay in registers.
template <int N>
CHORDWISE_INLINE void combineLanes(
    const int* index, const double* value, int from, int to, const double* v, int width, Lanes* sum) {
  Lanes held[N] = {};
  for (int e = from; e < to; e++) {
    const Lanes* row = (const Lanes*) (v + (size_t) index[e] * width);
    for (int k = 0; k < N; k++) held[k] += value[e] * row[k];
  }
  for (int k = 0; k < N; k++) sum[k] = held[k];
}

CHORDWISE_INLINE void combineRows(
    const int* index, const double* value, int from, int to, const double* v, int width, Lanes* sum) {
  int k = 0;
  for (; k + 24 <= width; k += 24) combineLanes<6>(index, value, from, to, v + k, width, sum + k / 4);
  switch ((width - k) / 4) {
    case 1: return combineLanes<1>(index, value, from, to, v + k, width, sum + k / 4);
    case 2: return combineLanes<2>(index, value, from, to, v + k, width, sum + k / 4);
    case 3: return combineLanes<3>(index, value, from, to, v + k, width, sum + k / 4);
    case 4: return combineLanes<4>(index, value, from, to, v + k, width, sum + k / 4);
    case 5: return combineLanes<5>(index, value, from, to, v + k, width, sum + k / 4);
  }
}

CHORDWISE_VECTORISED static void chordwise_multiply(
    const int* start, const int* index, const double* value, const double* v, int width, int from, int to,
    double* result, int at) {
  for (int i = from; i < to; i++) {
    combineRows(index, value, start[i], start[i + 1], v, width, (Lanes*) (result + at + (size_t) (i - from) * width));
  }
}

CHORDWISE_VECTORISED static void chordwise_sample(
    const int* start, const int* index, const double* u, const double* v, int width, int from, int to, double* result) {
  for (int i = from; i < to; i++) {
    const Lanes* left = (const Lanes*) (u + (size_t) i * width);
    for (int e = start[i]; e < start[i + 1]; e++) {
      const Lanes* right = (const Lanes*) (v + (size_t) index[e] * width);
      Lanes sum = left[0] * right[0];
      for (int k = 1; k < width / 4; k++) sum += left[k] * right[k];
      result[e] = total(sum);
    }
  }
}

// The same arithmetic as PortableRows.sweep, which explains it.
CHORDWISE_VECTORISED static double chordwise_sweep(
    const int* start, const int* index, const double* value, const double* shells, double* v, int width, int from,
    int to, double momentum) {
  Lanes g[MOST_WIDTH / 4];
  Lanes moved = {};
  for (int i = from; i < to; i++) {
    combineRows(index, value, start[i], start[i + 1], v, width, g);
    Lanes* row = (Lanes*) (v + (size_t) i * width);
    Lanes gg = {}, gv = {}, vv = {};
    for (int k = 0; k < width / 4; k++) {
      gg += g[k] * g[k];
      gv += g[k] * row[k];
      vv += row[k] * row[k];
    }
    double pull = std::sqrt(total(gg));
    double least = shells ? shells[2 * (size_t) i] : 1;
    double cost = shells ? shells[2 * (size_t) i + 1] : 0;
    double radius = pull >= -cost ? 1 : std::fmax(least, pull / -cost);
    double a = (1 + momentum) * radius;
    double b = pull > 0 ? -momentum * pull : 1;
    double length = std::sqrt(a * a * total(gg) + 2 * a * b * total(gv) + b * b * total(vv));
    if (!(length > 0)) continue;
    if (radius < 1 && radius > least) radius = std::fmin(1, std::fmax(least, length / pull));
    double scale = radius / length;
    for (int k = 0; k < width / 4; k++) {
      Lanes next = (a * scale) * g[k] + (b * scale) * row[k];
      moved += pull * (next - row[k]) * (next - row[k]);
      row[k] = next;
    }
  }
  return total(moved);
}
