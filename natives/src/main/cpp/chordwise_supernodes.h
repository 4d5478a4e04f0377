// The kernels of SupernodalSolves, which explains them. A clique's part of v is gathered, so that its columns meet it in order.
#include <cstddef>
#include <cstdint>

#include "chordwise_lanes.h"

namespace chordwise {

// One clique's row of the table.
struct Supernode {
  int first, own, separator, size, square, below;
};

CHORDWISE_INLINE double dotOf(const double* a, const double* b, int n) {
  Lanes even = {}, odd = {};
  int i = 0;
  for (; i + 8 <= n; i += 8) {
    even += *(const Lanes*) (a + i) * *(const Lanes*) (b + i);
    odd += *(const Lanes*) (a + i + 4) * *(const Lanes*) (b + i + 4);
  }
  double sum = total(even + odd);
  for (; i < n; i++) sum += a[i] * b[i];
  return sum;
}

CHORDWISE_INLINE void subtractMultiple(double factor, const double* a, double* b, int n) {
  int i = 0;
  for (; i + 4 <= n; i += 4) *(Lanes*) (b + i) -= factor * *(const Lanes*) (a + i);
  for (; i < n; i++) b[i] -= factor * a[i];
}

}  // namespace chordwise

CHORDWISE_VECTORISED static void chordwise_forward(
    const int* table, const int* places, const int* cliques, int count, intptr_t factor, double* v, double* gathered) {
  for (int k = 0; k < count; k++) {
    const chordwise::Supernode s = ((const chordwise::Supernode*) table)[cliques[k]];
    double* own = v + s.first;
    for (int i = 0; i < s.size; i++) gathered[i] = v[places[s.separator + i]];
    for (int j = 0; j < s.own; j++) {
      const double* column = (const double*) factor + s.square + (size_t) j * s.own;
      own[j] /= column[j];
      chordwise::subtractMultiple(own[j], column + j + 1, own + j + 1, s.own - j - 1);
      chordwise::subtractMultiple(own[j], (const double*) factor + s.below + (size_t) j * s.size, gathered, s.size);
    }
    for (int i = 0; i < s.size; i++) v[places[s.separator + i]] = gathered[i];
  }
}

CHORDWISE_VECTORISED static void chordwise_backward(
    const int* table, const int* places, const int* cliques, int count, intptr_t factor, double* v, double* gathered) {
  for (int k = count - 1; k >= 0; k--) {
    const chordwise::Supernode s = ((const chordwise::Supernode*) table)[cliques[k]];
    double* own = v + s.first;
    for (int i = 0; i < s.size; i++) gathered[i] = v[places[s.separator + i]];
    for (int j = 0; j < s.own; j++) {
      own[j] -= chordwise::dotOf((const double*) factor + s.below + (size_t) j * s.size, gathered, s.size);
    }
    for (int j = s.own - 1; j >= 0; j--) {
      const double* column = (const double*) factor + s.square + (size_t) j * s.own;
      own[j] = (own[j] - chordwise::dotOf(column + j + 1, own + j + 1, s.own - j - 1)) / column[j];
    }
  }
}
