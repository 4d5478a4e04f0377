package org.chordwise.spi.model;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A problem's data as its file wrote them, before they were rounded to double. */
public final class Digits {
    private final BigDecimal[] rhs;
    private final List<BigDecimal[]> entries;

    /** Takes c, and for each block the values of its entries, in their order. */
    public Digits(BigDecimal[] rhs, List<BigDecimal[]> entries) {
        this.rhs = rhs;
        this.entries = entries;
    }

    /** c_k, exactly. */
    public static BigDecimal rhs(Sdp sdp, int constraint) {
        return sdp.digits == null ? new BigDecimal(sdp.rhs[constraint]) : sdp.digits.rhs[constraint];
    }

    /** An entry of a block, exactly. */
    public static BigDecimal entry(Sdp sdp, int block, int entry) {
        return sdp.digits == null
                ? new BigDecimal(sdp.blocks.get(block).entries.value[entry])
                : sdp.digits.entries.get(block)[entry];
    }

    /** Whether entries that have one magnitude as doubles also have one as they were written. */
    public static boolean keepEquality(Sdp sdp) {
        Map<Double, BigDecimal> seen = new HashMap<>();
        for (int b = 0; sdp.digits != null && b < sdp.blocks.size(); b++) {
            double[] values = sdp.blocks.get(b).entries.value;
            for (int e = 0; e < values.length; e++) {
                BigDecimal written = entry(sdp, b, e).abs();
                BigDecimal earlier = seen.put(Math.abs(values[e]), written);
                if (earlier != null && earlier.compareTo(written) != 0) {
                    return false;
                }
            }
        }
        return true;
    }
}
