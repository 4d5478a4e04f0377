package org.chordwise.natives;

/**
 * The kernels on wide numbers in Java, for a platform without the native ones. Word i of a number is about uⁱ times the first,
 * where u is the unit roundoff. The product of words i and j is split exactly into a rounded part, of level i + j, and its error,
 * of the next level. Each is added to the word of its level, and what that sum loses goes to the word below. Only the last word
 * rounds.
 */
final class PortableWide {
    private PortableWide() {}

    static void product(double sign, WideView a, WideView b, boolean adds, WideView c) {
        double[] sum = new double[c.words()];
        for (int j = 0; j < c.columns(); j++) {
            for (int i = 0; i < c.rows(); i++) {
                for (int word = 0; word < sum.length; word++) {
                    sum[word] = adds ? c.data()[c.offset(i, j) + word] : 0;
                }
                for (int k = 0; k < b.rows(); k++) {
                    addProduct(sum, sign, a.data(), a.offset(i, k), b.data(), b.offset(k, j));
                }
                System.arraycopy(sum, 0, c.data(), c.offset(i, j), sum.length);
            }
        }
    }

    static void scattered(WideTriplets a, int from, int to, WideView v, WideView result) {
        double[] sum = new double[v.words()];
        for (int e = from; e < to; e++) {
            System.arraycopy(result.data(), result.offset(a.row[e], 0), sum, 0, sum.length);
            addProduct(sum, 1, a.value, e * sum.length, v.data(), v.offset(a.column[e], 0));
            System.arraycopy(sum, 0, result.data(), result.offset(a.row[e], 0), sum.length);
        }
    }

    private static void addProduct(double[] sum, double sign, double[] a, int aAt, double[] b, int bAt) {
        for (int i = 0; i < sum.length; i++) {
            for (int j = 0; i + j < sum.length; j++) {
                double product = sign * a[aAt + i] * b[bAt + j];
                addAt(sum, i + j, product);
                if (i + j + 1 < sum.length) {
                    addAt(sum, i + j + 1, Math.fma(sign * a[aAt + i], b[bAt + j], -product));
                }
            }
        }
        // Each sweep from the bottom up puts one more word in order.
        for (int sweep = 0; sweep < sum.length; sweep++) {
            for (int word = sum.length - 2; word >= 0; word--) {
                sum[word + 1] = addExactly(sum, word, sum[word + 1]);
            }
        }
    }

    private static void addAt(double[] sum, int level, double term) {
        double lost = term;
        for (int word = level; word < sum.length; word++) {
            lost = addExactly(sum, word, lost);
        }
    }

    /** Adds to one word, and returns exactly what its rounding lost (Knuth). */
    private static double addExactly(double[] sum, int word, double term) {
        double before = sum[word];
        sum[word] = before + term;
        double taken = sum[word] - before;
        return (before - (sum[word] - taken)) + (term - taken);
    }
}
