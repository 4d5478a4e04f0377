package org.chordwise.internal.proof;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Sdp;

/** What a certificate claims, decided in exact arithmetic. */
final class Exact {
    private Exact() {}

    static BigDecimal objective(Sdp sdp, double[] z) {
        return IntStream.range(0, z.length)
                .mapToObj(k -> new BigDecimal(z[k]).multiply(new BigDecimal(sdp.rhs[k])))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Bareiss's elimination, whose pivots are the leading minors. A zero pivot is allowed only in a zero row. */
    static boolean isSemidefinite(BlockData block, double[] z) {
        int n = block.order;
        BigDecimal[][] y = new BigDecimal[n][n];
        Arrays.stream(y).forEach(row -> Arrays.fill(row, BigDecimal.ZERO));
        Entries data = block.entries;
        block.forEach((k, e) -> y[data.row[e]][data.column[e]] = y[data.row[e]][data.column[e]].add(
                new BigDecimal(k < 0 ? -1 : z[k]).multiply(new BigDecimal(data.value[e]))));
        int scale = Arrays.stream(y)
                .flatMap(Arrays::stream)
                .mapToInt(BigDecimal::scale)
                .max()
                .orElse(0);
        java.math.BigInteger[][] a = new java.math.BigInteger[n][n];
        for (int i = 0; i < n * n; i++) {
            a[i / n][i % n] = y[i / n][i % n].setScale(scale).unscaledValue();
        }
        java.math.BigInteger previous = java.math.BigInteger.ONE;
        for (int k = 0; k < n; k++) {
            int pivot = k;
            if (a[k][k].signum() <= 0) {
                if (IntStream.range(k, n).anyMatch(i -> a[i][pivot].signum() != 0)) {
                    return false;
                }
                continue;
            }
            for (int i = k + 1; i < n; i++) {
                for (int j = k + 1; j <= i; j++) {
                    a[i][j] = a[i][j].multiply(a[k][k])
                            .subtract(a[i][k].multiply(a[j][k]))
                            .divide(previous);
                }
            }
            previous = a[k][k];
        }
        return true;
    }
}
