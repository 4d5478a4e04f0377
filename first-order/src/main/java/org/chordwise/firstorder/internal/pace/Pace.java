package org.chordwise.firstorder.internal.pace;

import org.chordwise.linalg.arrays.DoubleList;

/** A method's least error against its predicted seconds. It never reads the clock, so no choice depends on the machine's load. */
public final class Pace {
    private final DoubleList times = new DoubleList();
    private final DoubleList errors = new DoubleList();
    private double spent;
    private double least = Double.POSITIVE_INFINITY;

    public void spend(double seconds) {
        spent += seconds;
    }

    public double spent() {
        return spent;
    }

    public double leastError() {
        return least;
    }

    public void observe(double error) {
        least = error < least ? error : least;
        times.add(spent);
        errors.add(least);
    }

    /** The factor by which the error has fallen since a share of the time had been spent, and 1 if that is too soon to tell. */
    public double gainSince(double share) {
        int then = lastBefore(share);
        return then < 0 ? 1 : errors.get(then) / least;
    }

    private int lastBefore(double share) {
        int then = times.size() - 1;
        while (then >= 0 && times.get(then) > share * times.get(times.size() - 1)) {
            then--;
        }
        return then;
    }

    /** The seconds to a tolerance, if the error goes on falling as it did in the later half of the time. */
    public double remaining(double tolerance) {
        double gain = gainSince(0.5);
        if (!(gain > 1 && Double.isFinite(gain))) {
            return Double.POSITIVE_INFINITY;
        }
        return (spent - times.get(lastBefore(0.5))) * Math.log(Math.max(1, least / tolerance)) / Math.log(gain);
    }

    /** The same for an error that falls as a power of the time, as it does while ever slower modes remain. */
    public double remainingAsPower(double tolerance) {
        double gain = gainSince(0.5);
        if (!(gain > 1 && Double.isFinite(gain))) {
            return Double.POSITIVE_INFINITY;
        }
        double power = Math.log(gain) / Math.log(spent / times.get(lastBefore(0.5)));
        return spent * (Math.pow(Math.max(1, least / tolerance), 1 / power) - 1);
    }
}
