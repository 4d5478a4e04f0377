package org.chordwise.distributed;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chordwise.spi.newton.Distribution;

/** Finds what the other members have to give to a solve. */
final class Survey {
    /** How a connection performs. */
    record Speed(double roundTrip, double bytesPerSecond) {}

    /** The network is judged by the slowest of so many members. */
    private static final int MOST_MEASURED = 3;

    /** The best of so many tries counts, since the first ones load code and open TCP's window. */
    private static final int TRIES = 4;

    private static final int LONG_MESSAGE = 1 << 20;

    /** A member that takes longer than this to answer is not measured further. */
    private static final double LONGEST_SECONDS = 0.25;

    private Survey() {}

    static Distribution.Capacity of(Transport transport, int ownThreads) {
        List<Peer> others = transport.workers();
        List<Speed> speeds =
                others.stream().limit(MOST_MEASURED).map(Peer::speed).toList();
        return new Distribution.Capacity(
                machines(transport, others, ownThreads).values().stream()
                        .mapToDouble(Cores::busyAtOnce)
                        .sum(),
                speeds.stream().mapToDouble(Speed::roundTrip).max().orElse(0),
                speeds.stream().mapToDouble(Speed::bytesPerSecond).min().orElse(Double.POSITIVE_INFINITY));
    }

    /** Whether this member and those others that are on its machine have a core for each of their threads. */
    static boolean hasCoresToItself(Transport transport, List<Peer> others, int ownThreads) {
        List<Cores> here = Objects.requireNonNull(machines(transport, others, ownThreads)
                .get(transport.switchboard.address().getAddress()));
        return Cores.busyAtOnce(here) == here.stream().mapToInt(Cores::threads).sum();
    }

    private static Map<InetAddress, List<Cores>> machines(Transport transport, List<Peer> others, int ownThreads) {
        InetAddress own = transport.switchboard.address().getAddress();
        Map<InetAddress, List<Cores>> machines = new HashMap<>();
        machines.computeIfAbsent(own, host -> new ArrayList<>())
                .add(new Cores(Cores.ownNumbers(), Runtime.getRuntime().availableProcessors(), ownThreads));
        for (Peer member : others) {
            MemberStatus status = member.status();
            machines.computeIfAbsent(member.host.isLoopbackAddress() ? own : member.host, host -> new ArrayList<>())
                    .add(new Cores(member.greeting.cores(), status.cores(), status.threads()));
        }
        return machines;
    }

    static Speed measure(Peer member) {
        double roundTrip = leastSeconds(member, 0);
        double ofLong = roundTrip < LONGEST_SECONDS ? leastSeconds(member, LONG_MESSAGE) : LONGEST_SECONDS;
        return new Speed(roundTrip, LONG_MESSAGE / Math.max(ofLong - roundTrip, ofLong / 2));
    }

    private static double leastSeconds(Peer member, int bytes) {
        double least = LONGEST_SECONDS;
        try {
            for (int tries = 0; tries < TRIES && (tries < 2 || least < LONGEST_SECONDS); tries++) {
                least = Math.min(least, member.secondsToEcho(bytes, LONGEST_SECONDS));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt(); // for the solve to see
        }
        return least;
    }
}
