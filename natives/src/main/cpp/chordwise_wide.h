// The kernels of WideKernels. A number is the unevaluated sum of N doubles, the largest first. PortableWide explains the
// arithmetic. T is double, or Lanes for four numbers at once.
#include <cstddef>

#include "chordwise_lanes.h"

// A product takes so many terms from a packed panel, which then stays in the first cache.
static const int WIDE_DEPTH = 128;

// A sum is put in order after so many terms, before its lower words have grown enough to cost a digit.
static const int WIDE_RUN = 16;

// Every product below is an explicit fma. The compiler would fuse a plain one into the next sum, and spoil that sum's error.
CHORDWISE_INLINE void fused(const double& a, double b, const double& c, double& result) {
  result = __builtin_fma(a, b, c);
}

CHORDWISE_INLINE void fused(const Lanes& a, double b, const Lanes& c, Lanes& result) {
  result = Lanes{
      __builtin_fma(a[0], b, c[0]), __builtin_fma(a[1], b, c[1]), __builtin_fma(a[2], b, c[2]), __builtin_fma(a[3], b, c[3])};
}

// Leaves the rounded sum in a, and exactly what that lost in b.
template <typename T>
CHORDWISE_INLINE void twoSum(T& a, T& b) {
  T sum = a + b;
  T taken = sum - a;
  b = (a - (sum - taken)) + (b - taken);
  a = sum;
}

template <int N, typename T>
CHORDWISE_INLINE void addAt(T* sum, int level, T& term) {
#pragma GCC unroll 4
  for (int word = level; word < N - 1; word++) twoSum(sum[word], term);
  sum[N - 1] += term;
}

template <int N, typename T>
CHORDWISE_INLINE void addProduct(T* sum, const T* a, const double* b) {
  T last = {};
#pragma GCC unroll 4
  for (int i = 0; i < N; i++) {
    fused(a[i], b[N - 1 - i], last, last);
#pragma GCC unroll 4
    for (int j = 0; i + j < N - 1; j++) {
      T product, error;
      fused(a[i], b[j], T{}, product);
      fused(a[i], b[j], -product, error);
      addAt<N>(sum, i + j, product);
      addAt<N>(sum, i + j + 1, error);
    }
  }
  sum[N - 1] += last;
}

template <int N, typename T>
CHORDWISE_INLINE void normalise(T* sum) {
#pragma GCC unroll 4
  for (int sweep = 0; sweep < N; sweep++) {
#pragma GCC unroll 4
    for (int word = N - 2; word >= 0; word--) twoSum(sum[word], sum[word + 1]);
  }
}

// A view has four numbers: its first element, the steps of its rows and of its columns, all in doubles, and its rows.
struct WideView {
  int at, down, across, rows;
  ptrdiff_t of(int i, int j) const { return at + (ptrdiff_t) i * down + (ptrdiff_t) j * across; }
};

// Reads four rows of a column into one vector for each word. Rows past the end repeat the last.
template <int N>
CHORDWISE_INLINE void loadRows(const double* from, int down, int rows, Lanes* words) {
  const double* second = from + (rows > 1 ? down : 0);
  const double* third = second + (rows > 2 ? down : 0);
  const double* fourth = third + (rows > 3 ? down : 0);
  for (int word = 0; word < N; word++) words[word] = Lanes{from[word], second[word], third[word], fourth[word]};
}

template <int N>
CHORDWISE_INLINE void wideProduct(
    double sign, const double* a, WideView av, const double* b, WideView bv, bool adds, double* c, WideView cv, int columns) {
  Lanes panel[WIDE_DEPTH * N];
  for (int first = 0; first < bv.rows; first += WIDE_DEPTH) {
    int depth = bv.rows - first < WIDE_DEPTH ? bv.rows - first : WIDE_DEPTH;
    for (int i = 0; i < cv.rows; i += 4) {
      int rows = cv.rows - i < 4 ? cv.rows - i : 4;
      for (int k = 0; k < depth; k++) {
        loadRows<N>(a + av.of(i, first + k), av.down, rows, panel + k * N);
        for (int word = 0; word < N; word++) panel[k * N + word] *= sign;
      }
      for (int j = 0; j < columns; j++) {
        Lanes sum[N] = {};
        double* target = c + cv.of(i, j);
        if (adds || first > 0) loadRows<N>(target, cv.down, rows, sum);
        const double* factor = b + bv.of(first, j);
        for (int k = 0; k < depth;) {
          for (int end = k + WIDE_RUN < depth ? k + WIDE_RUN : depth; k < end; k++, factor += bv.down) {
            addProduct<N>(sum, panel + k * N, factor);
          }
          normalise<N>(sum);
        }
        for (int row = 0; row < rows; row++) {
          for (int word = 0; word < N; word++) target[(ptrdiff_t) row * cv.down + word] = sum[word][row];
        }
      }
    }
  }
}

// The shape holds the words, the columns of C, and the views of A, B and C.
CHORDWISE_VECTORISED
static void chordwise_wide_product(const int* shape, double sign, const double* a, const double* b, bool adds, double* c) {
  WideView av = {shape[2], shape[3], shape[4], shape[5]};
  WideView bv = {shape[6], shape[7], shape[8], shape[9]};
  WideView cv = {shape[10], shape[11], shape[12], shape[13]};
  if (shape[0] == 2) {
    wideProduct<2>(sign, a, av, b, bv, adds, c, cv, shape[1]);
  } else {
    wideProduct<4>(sign, a, av, b, bv, adds, c, cv, shape[1]);
  }
}

template <int N>
CHORDWISE_INLINE void wideScattered(
    const int* target, const int* source, const double* value, int from, int to, const double* v, double* result) {
  for (int e = from; e < to;) {
    int row = target[e];
    double* out = result + (size_t) row * N;
    double sum[N];
    for (int word = 0; word < N; word++) sum[word] = out[word];
    for (int end = e + WIDE_RUN < to ? e + WIDE_RUN : to; e < end && target[e] == row; e++) {
      addProduct<N>(sum, value + (size_t) e * N, v + (size_t) source[e] * N);
    }
    normalise<N>(sum);
    for (int word = 0; word < N; word++) out[word] = sum[word];
  }
}

CHORDWISE_VECTORISED
static void chordwise_wide_scattered(
    int words, const int* target, const int* source, const double* value, int from, int to, const double* v, int vAt,
    double* result, int resultAt) {
  if (words == 2) {
    wideScattered<2>(target, source, value, from, to, v + vAt, result + resultAt);
  } else {
    wideScattered<4>(target, source, value, from, to, v + vAt, result + resultAt);
  }
}
