// The kernel of TraceMatrices, which with TraceTerms explains the arrays.
// A product G = Σ u_k v_kᵀ is only ever read in its symmetric form S = G + Gᵀ. Four products go together, one to a
// lane, so that they share each pass over the matrices.
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "chordwise_lanes.h"

namespace chordwise {

typedef long long LaneIndices __attribute__((vector_size(32)));

enum Way { FUSED, SAMPLED, WHOLE };

struct Matrices {
  int order, count;
  const int *start, *first, *second, *positionOf, *rowAt, *columnAt, *firstPosition, *firstPlace;
  const double *weight, *scale;
};

struct Terms {
  const int *vectorStart, *column;
  const double *value, *x, *z;
};

// Vector 2k of the terms is u_k, a combination of X's columns, and vector 2k + 1 is v_k, of Z's. One that is a plain
// column is read where it stands, and then leaves its coefficient in `scale`. Rows before `from` are not set.
CHORDWISE_INLINE const double* combine(const Terms& terms, int vector, int n, int from, double* room, double& scale) {
  const double* source = vector % 2 == 0 ? terms.x : terms.z;
  int e = terms.vectorStart[vector], end = terms.vectorStart[vector + 1];
  const double* column = source + (size_t) terms.column[e] * n;
  scale = end == e + 1 ? terms.value[e] : 1;
  if (end == e + 1) return column;
  for (int i = from; i < n; i++) room[i] = terms.value[e] * column[i];
  for (e++; e < end; e++) {
    const double value = terms.value[e];
    column = source + (size_t) terms.column[e] * n;
    int i = from;
    for (; i + 4 <= n; i += 4) *(Lanes*) (room + i) += value * *(const Lanes*) (column + i);
    for (; i < n; i++) room[i] += value * column[i];
  }
  return room;
}

// Writes the vectors `begin .. end` as columns of a table with `stride` numbers to a row, `gap` apart.
CHORDWISE_INLINE void transpose(
    const Terms& terms, int begin, int end, int n, int from, double* room, double* table, int stride, int gap) {
  for (int vector = begin; vector < end; vector += 2, table += 2 * gap) {
    double uScale, vScale;
    const double* u = combine(terms, vector, n, from, room, uScale);
    const double* v = combine(terms, vector + 1, n, from, room + n, vScale);
    for (int i = from; i < n; i++) {
      table[(size_t) i * stride] = uScale * u[i];
      table[(size_t) i * stride + gap] = vScale * v[i];
    }
  }
}

CHORDWISE_INLINE void store(const Lanes& sums, int lanes, double* out, size_t stride) {
  for (int lane = 0; lane < lanes; lane++) out[lane * stride] = sums[lane];
}

// For products of K terms or fewer. Row a of the table holds u_k[a] and v_k[a] of all four, and S is never stored.
template <int K>
CHORDWISE_INLINE void fused(const Matrices& f, int from, const Lanes* table, int lanes, double* out) {
  for (int t = from; t < f.count; t++) {
    Lanes sum = {};
    if (f.scale[t] == 0) {
      for (int e = f.start[t]; e < f.start[t + 1]; e++) {
        const Lanes *a = table + (size_t) f.first[e] * 2 * K, *b = table + (size_t) f.second[e] * 2 * K;
        Lanes entry = a[0] * b[1] + a[1] * b[0];
        for (int k = 2; k < 2 * K; k += 2) entry += a[k] * b[k + 1] + a[k + 1] * b[k];
        sum += f.weight[e] * entry;
      }
    } else {
      Lanes along[2 * K] = {};
      for (int e = f.start[t]; e < f.start[t + 1]; e++) {
#pragma GCC unroll 8
        for (int k = 0; k < 2 * K; k++) along[k] += f.weight[e] * table[(size_t) f.first[e] * 2 * K + k];
      }
#pragma GCC unroll 4
      for (int k = 0; k < 2 * K; k += 2) sum += along[k] * along[k + 1];
      sum *= 2 * f.scale[t];
    }
    store(sum, lanes, out + t, f.count);
  }
}

// S at two rows of a table that holds u_0, v_0, u_1, v_1, … of one product, in an even number of vectors.
CHORDWISE_INLINE double paired(const Lanes* a, const Lanes* b, int width) {
  const LaneIndices swap = {1, 0, 3, 2};
  Lanes even = {}, odd = {};
  for (int k = 0; k < width; k += 2) {
    even += __builtin_shuffle(a[k], swap) * b[k];
    odd += __builtin_shuffle(a[k + 1], swap) * b[k + 1];
  }
  return total(even + odd);
}

// The lower triangle of S from row and column `from` on, in tiles of 8 by 4. The vectors are in panels of 8 rows.
CHORDWISE_INLINE void tiled(const double* panels, int vectors, int from, int padded, double* s) {
  for (int j = from; j < padded; j += 4) {
    const double* right = panels + (size_t) (j & ~7) * vectors + (j & 7);
    for (int i = j & ~7; i < padded; i += 8) {
      const Lanes* left = (const Lanes*) (panels + (size_t) i * vectors);
      Lanes upper[4] = {}, lower[4] = {};
      for (int k = 0; k < vectors; k++) {
#pragma GCC unroll 4
        for (int c = 0; c < 4; c++) {
          upper[c] += right[8 * (k ^ 1) + c] * left[2 * k];
          lower[c] += right[8 * (k ^ 1) + c] * left[2 * k + 1];
        }
      }
#pragma GCC unroll 4
      for (int c = 0; c < 4; c++) {
        *(Lanes*) (s + (size_t) (j + c) * padded + i) = upper[c];
        *(Lanes*) (s + (size_t) (j + c) * padded + i + 4) = lower[c];
      }
    }
  }
}

// The scratch memory of one product.
struct Room {
  double *columns, *table, *square;
};

// Sets one lane of S at the positions that the matrices from `from` on have, and the traces of those of rank one.
CHORDWISE_INLINE void sample(
    const Matrices& f, const Terms& terms, int begin, int end, int from, bool whole, bool factors, const Room& room,
    double* lane, double* out) {
  const int n = f.order, place = f.firstPlace[from], vectors = end - begin;
  if (whole) {
    const int padded = (n + 7) & ~7, top = place & ~7;
    std::memset(room.table + (size_t) top * vectors, 0, sizeof(double) * 8 * vectors);
    std::memset(room.table + (size_t) (padded - 8) * vectors, 0, sizeof(double) * 8 * vectors);
    for (int k = 0; k < vectors; k++) {
      double scale;
      const double* vector = combine(terms, begin + k, n, place, room.columns, scale);
      for (int i = place; i < n; i++) room.table[(size_t) (i & ~7) * vectors + 8 * k + (i & 7)] = scale * vector[i];
    }
    tiled(room.table, vectors, top, padded, room.square);
    for (int p = f.firstPosition[from]; p < f.firstPosition[f.count]; p++) {
      if (f.columnAt[p] >= place) lane[4 * (size_t) p] = room.square[(size_t) f.columnAt[p] * padded + f.rowAt[p]];
    }
    if (!factors) return;
  }
  const int width = (vectors + 7) / 8 * 2;
  Lanes* table = (Lanes*) room.table;
  for (size_t i = place + 1; i <= (size_t) n; i++) table[i * width - 1] = table[i * width - 2] = Lanes{};
  transpose(terms, begin, end, n, place, room.columns, room.table, 4 * width, 1);
  for (int p = f.firstPosition[from]; !whole && p < f.firstPosition[f.count]; p++) {
    if (f.columnAt[p] < place) continue;  // only an earlier matrix has it
    lane[4 * (size_t) p] = paired(table + (size_t) f.rowAt[p] * width, table + (size_t) f.columnAt[p] * width, width);
  }
  Lanes* along = table + (size_t) n * width;
  for (int t = from; factors && t < f.count; t++) {
    if (f.scale[t] == 0) continue;
    for (int k = 0; k < width; k++) along[k] = Lanes{};
    for (int e = f.start[t]; e < f.start[t + 1]; e++) {
      for (int k = 0; k < width; k++) along[k] += f.weight[e] * table[(size_t) f.first[e] * width + k];
    }
    out[t] = f.scale[t] * paired(along, along, width);
  }
}

// The traces of the listed matrices, from S at their positions.
CHORDWISE_INLINE void contract(const Matrices& f, int from, const Lanes* s, int lanes, double* out) {
  for (int t = from; t < f.count; t++) {
    if (f.scale[t] != 0) continue;
    Lanes even = {}, odd = {};
    int e = f.start[t];
    for (; e + 1 < f.start[t + 1]; e += 2) {
      even += f.weight[e] * s[f.positionOf[e]];
      odd += f.weight[e + 1] * s[f.positionOf[e + 1]];
    }
    if (e < f.start[t + 1]) even += f.weight[e] * s[f.positionOf[e]];
    store(even + odd, lanes, out + t, f.count);
  }
}

}  // namespace chordwise

CHORDWISE_VECTORISED static void chordwise_traces(
    int order, int count, int lastFactor, const int* start, const int* first, const int* second, const double* weight,
    const double* scale, const int* positionOf, const int* rowAt, const int* columnAt, const int* firstPosition,
    const int* firstPlace, int products, const int* from, const int* termStart, const int* way,
    const int* vectorStart, const int* column, const double* value, intptr_t x, intptr_t z, intptr_t columns,
    intptr_t table, intptr_t samples, intptr_t square, intptr_t result) {
  using namespace chordwise;
  const Matrices f = {order, count, start, first, second, positionOf, rowAt, columnAt, firstPosition, firstPlace,
                      weight, scale};
  const Terms terms = {vectorStart, column, value, (const double*) x, (const double*) z};
  const Room room = {(double*) columns, (double*) table, (double*) square};
  for (int r = 0; r < products; r += 4) {
    const int lanes = std::min(4, products - r), place = firstPlace[from[r]];
    double* out = (double*) result + (size_t) r * count;
    int most = 0;
    bool stored = false;
    for (int lane = 0; lane < lanes; lane++) {
      most = std::max(most, termStart[r + lane + 1] - termStart[r + lane]);
      stored |= way[r + lane] != FUSED;
    }
    if (most <= 4 && !stored) {
      const int stride = most == 3 ? 32 : 8 * most;
      std::memset(room.table + (size_t) place * stride, 0, sizeof(double) * (order - place) * stride);
      for (int lane = 0; lane < lanes; lane++) {
        const int* own = termStart + r + lane;
        transpose(terms, 2 * own[0], 2 * own[1], order, place, room.columns, room.table + lane, stride, 4);
      }
      if (most == 1) fused<1>(f, from[r], (const Lanes*) table, lanes, out);
      if (most == 2) fused<2>(f, from[r], (const Lanes*) table, lanes, out);
      if (most > 2) fused<4>(f, from[r], (const Lanes*) table, lanes, out);
      continue;
    }
    // Stale numbers in an unused lane could be subnormal, which is slow.
    Lanes* s = (Lanes*) samples;
    for (int p = firstPosition[from[r]]; lanes < 4 && p < firstPosition[count]; p++) s[p] = Lanes{};
    for (int lane = 0; lane < lanes; lane++) {
      const int* own = termStart + r + lane;
      sample(f, terms, 2 * own[0], 2 * own[1], from[r], way[r + lane] == WHOLE, from[r] <= lastFactor, room,
             (double*) samples + lane, out + (size_t) lane * count);
    }
    contract(f, from[r], s, lanes, out);
  }
}
