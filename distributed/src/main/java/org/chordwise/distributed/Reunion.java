package org.chordwise.distributed;

import com.hazelcast.cluster.Address;
import com.hazelcast.cluster.Member;
import com.hazelcast.core.HazelcastException;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.core.HazelcastInstanceNotActiveException;
import com.hazelcast.instance.EndpointQualifier;
import com.hazelcast.instance.impl.HazelcastInstanceProxy;
import com.hazelcast.internal.server.ServerConnection;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Brings the parts of a split cluster together, after a late start, a restart, a freeze or a partition. Hazelcast merges two parts only
 * when the one that must give way looks for the other, and a first member knows of nobody to look for. So each member knocks at the
 * addresses that it misses, and has Hazelcast look wherever a knock was made or heard. It never looks at a dead address, which would
 * take it five seconds.
 *
 * <p>Hazelcast's connections are not part of its public API, so this is only for an instance that Chordwise has started.
 */
final class Reunion {
    private static final long ROUND_MILLIS = 500;

    /** A member that was once there is looked for in so many rounds, ten minutes, since its port may go to another. A seed is for ever. */
    private static final int ROUNDS_REMEMBERED = 1200;

    private final HazelcastInstanceProxy instance;
    private final Transport transport;
    private final Stranding stranding = new Stranding();

    /** The round in which each member was last there. */
    private final Map<Address, Long> lastSeen = new HashMap<>();

    private long rounds;

    Reunion(HazelcastInstance instance, Transport transport) {
        this.instance = (HazelcastInstanceProxy) instance;
        this.transport = transport;
    }

    void start() {
        Sockets.spawn("reunion", () -> {
            while (!transport.isClosed()) {
                try {
                    round();
                } catch (HazelcastInstanceNotActiveException | HazelcastException e) {
                    System.getLogger("org.chordwise")
                            .log(System.Logger.Level.DEBUG, "No member was looked for: " + e.getMessage());
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(ROUND_MILLIS));
            }
        });
    }

    /** Whether an address is that of a member, this one included. */
    boolean isMember(String seed) {
        return resolved(seed).filter(members()::contains).isPresent();
    }

    /** This member always counts, whatever Hazelcast lists, since that throws if it is told to connect to itself. */
    private Set<Address> members() {
        return Stream.concat(
                        Stream.of(instance.getOriginal().node.getThisAddress()),
                        instance.getCluster().getMembers().stream().map(Member::getAddress))
                .collect(Collectors.toSet());
    }

    /** A name is looked up each time, since a member that restarts may have moved. */
    private static Optional<Address> resolved(String seed) {
        InetSocketAddress address = Sockets.parse(seed);
        return address.isUnresolved()
                ? Optional.empty()
                : Optional.of(new Address(address.getAddress(), address.getPort()));
    }

    private void round() {
        stranding.mend(instance.getOriginal().node);
        Set<Address> present = members();
        rounds++;
        present.forEach(address -> lastSeen.put(address, rounds));
        lastSeen.values().removeIf(round -> round < rounds - ROUNDS_REMEMBERED);
        Set<Address> missed = new HashSet<>(lastSeen.keySet());
        missed.removeAll(present);
        Stream.concat(
                        transport.settings.seeds().stream(),
                        transport.links().stream().flatMap(link -> link.greeting.seeds().stream()))
                .distinct()
                .forEach(seed -> resolved(seed)
                        .filter(address -> !present.contains(address))
                        .ifPresent(missed::add));

        var server = instance.getOriginal().node.getServer();
        missed.forEach(
                address -> server.getConnectionManager(EndpointQualifier.MEMBER).getOrConnect(address, true));
        Set<String> wanted = new LinkedHashSet<>(List.of(transport.status().address()));
        for (ServerConnection connection : server.getConnections()) {
            Address other = connection.getRemoteAddress();
            // The address is the other side's claim, so only its port is taken.
            if (other != null && connection.isAlive() && !connection.isClient() && !present.contains(other)) {
                wanted.add(Sockets.address(connection.getInetAddress().getHostAddress(), other.getPort()));
            }
        }
        instance.getOriginal()
                .node
                .getConfig()
                .getNetworkConfig()
                .getJoin()
                .getTcpIpConfig()
                .setMembers(List.copyOf(wanted));
    }
}
