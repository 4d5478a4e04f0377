package org.chordwise.distributed;

/**
 * What one member has to give, and how busy it is. It is at most about a second old.
 *
 * @param address the "host:port" at which others can join it
 * @param version its release of Chordwise
 * @param threads those that it gives to each solve
 * @param cores those of its machine that it may use
 * @param memoryBytes the most that its share of a solve may need
 * @param heapBytes the most that its Java heap may grow to
 * @param usedBytes what its matrices take now
 * @param solves those that it works for now. An exact search counts once for each thread
 * @param load the load average of its machine over the last minute, or NaN where there is none
 */
public record MemberStatus(
        String address,
        String version,
        int threads,
        int cores,
        long memoryBytes,
        long heapBytes,
        long usedBytes,
        int solves,
        double load) {}
