package org.chordwise.jmh.compare;

import java.util.Locale;

/** One solver's run on one problem. The error is the largest that it reports, or NaN. */
record Row(String problem, Peer peer, Launch launch, int iterations, double error) {
    static final String HEADER = String.format(
            Locale.ROOT, "%-24s %-10s %9s %7s %11s %8s", "problem", "solver", "seconds", "MB", "iterations", "error");

    private static final double ACCURATE = 1e-6;

    boolean solved() {
        return !launch.stopped() && error <= ACCURATE;
    }

    String remark() {
        return solved() ? "" : launch.stopped() ? " stopped" : " not solved";
    }

    String line() {
        return String.format(
                Locale.ROOT,
                "%-24s %-10s %9.2f %7.0f %11d %8.0e%s",
                problem.replaceAll("\\p{C}", "?"),
                peer,
                launch.seconds(),
                launch.megabytes(),
                iterations,
                error,
                remark());
    }
}
