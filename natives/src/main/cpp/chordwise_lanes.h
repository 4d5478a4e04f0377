// Vectors of four doubles, in functions that are compiled once with AVX and FMA, and once for any processor.
#pragma once

#if defined(__x86_64__)
#define CHORDWISE_VECTORISED __attribute__((target_clones("fma", "default")))
#else
#define CHORDWISE_VECTORISED
#endif
#define CHORDWISE_INLINE static inline __attribute__((always_inline))

typedef double Lanes __attribute__((vector_size(32), aligned(8), may_alias));

CHORDWISE_INLINE double total(const Lanes& a) {
  return (a[0] + a[2]) + (a[1] + a[3]);
}
