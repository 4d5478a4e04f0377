package org.chordwise.distributed;

import java.util.Arrays;

/**
 * How a team divides a solve. The caller decides it, and tells the others when they join.
 *
 * @param shares the relative speed of each rank, which is 1 for a usual thread
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Division(double[] shares, Keeping keeping) {
    /** Whether the caller has all of B's factor. */
    boolean gathered() {
        return keeping != Keeping.SPREAD;
    }

    int members() {
        return shares.length;
    }

    /** A rank's share over that of all. */
    double part(int rank) {
        return shares[rank] / Arrays.stream(shares).sum();
    }

    void write(Packer out) {
        out.putArray(shares).putText(keeping.name());
    }

    static Division read(Unpacker in) {
        double[] shares = in.getArray();
        Unpacker.require(
                Arrays.stream(shares).allMatch(share -> share > 0 && Double.isFinite(share)),
                "a share is not positive");
        return new Division(shares, Keeping.valueOf(in.getText()));
    }
}
