package org.chordwise.distributed;

import com.hazelcast.cluster.Member;
import com.hazelcast.core.HazelcastException;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.core.HazelcastInstanceNotActiveException;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;

/** Turns the members that Hazelcast knows into links. Until two members have one, they invite each other, and the lower id dials. */
final class Discovery implements AutoCloseable {
    private static final long ROUND_MILLIS = 100;

    /** After so many invitations in vain, either side dials, since a firewall may pass one direction only. */
    private static final int EAGER_ROUNDS = 20;

    /** From then on, only one round in so many invites that member. */
    private static final int PATIENT_ROUNDS = 10;

    final HazelcastInstance instance;
    final Transport transport;

    /** The rounds for which each member of Hazelcast has had no link. */
    private Map<UUID, Integer> rounds = new HashMap<>();

    private Discovery(HazelcastInstance instance, Transport transport) {
        this.instance = instance;
        this.transport = transport;
    }

    static Discovery start(HazelcastInstance instance, Transport transport) {
        if (!isPrepared(instance.getCluster().getLocalMember())) {
            throw new ClusterException("The instance was started without Cluster.prepare(config)");
        }
        Discovery discovery = new Discovery(instance, transport);
        if (instance.getUserContext().putIfAbsent(MemberConfig.EXECUTOR, discovery) != null) {
            throw new ClusterException("The instance is attached already");
        }
        Sockets.spawn("discovery", () -> {
            while (!transport.isClosed()) {
                discovery.inviteAll();
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(ROUND_MILLIS));
            }
        });
        return discovery;
    }

    private static boolean isPrepared(Member member) {
        return member.getAttribute(MemberConfig.VERSION_ATTRIBUTE) != null;
    }

    static String addressOf(Member member) {
        return Sockets.address(
                member.getAddress().getHost(), member.getAddress().getPort());
    }

    /** The other members of Hazelcast that are prepared for Chordwise, and to which there is no link. */
    List<Member> unlinked() {
        Set<String> linked =
                transport.links().stream().map(link -> link.status().address()).collect(Collectors.toSet());
        return instance.getCluster().getMembers().stream()
                .filter(member -> !member.localMember() && isPrepared(member) && !linked.contains(addressOf(member)))
                .toList();
    }

    private void inviteAll() {
        Map<UUID, Integer> next = new HashMap<>();
        try {
            for (Member member : unlinked()) {
                int round = rounds.getOrDefault(member.getUuid(), 0);
                next.put(member.getUuid(), round + 1);
                if (round < EAGER_ROUNDS || round % PATIENT_ROUNDS == 0) {
                    invite(member, round >= EAGER_ROUNDS);
                }
            }
        } catch (HazelcastInstanceNotActiveException | RejectedExecutionException | HazelcastException e) {
            System.getLogger("org.chordwise")
                    .log(System.Logger.Level.DEBUG, "No invitation was sent: " + e.getMessage());
        }
        rounds = next;
    }

    private void invite(Member member, boolean urgent) {
        String host = instance.getCluster().getLocalMember().getAddress().getHost();
        Invitation.Terms terms = new Invitation.Terms(
                transport.id, host, transport.switchboard.address().getPort(), urgent);
        instance.getExecutorService(MemberConfig.EXECUTOR)
                .executeOnMember(Invitation.of(terms, transport.settings.secret()), member);
    }

    void answer(Invitation invitation) {
        invitation
                .open(transport.settings.secret())
                .ifPresentOrElse(
                        terms -> {
                            if (transport.link(terms.sender()).isEmpty()
                                    && (terms.urgent() || transport.id.compareTo(terms.sender()) < 0)) {
                                transport.switchboard.dial(new InetSocketAddress(terms.host(), terms.port()));
                            }
                        },
                        () -> transport.tellOnce("A member that does not have the same secret is ignored"));
    }

    @Override
    public void close() {
        if (instance.getLifecycleService().isRunning()) {
            instance.getUserContext().remove(MemberConfig.EXECUTOR, this);
        }
    }
}
