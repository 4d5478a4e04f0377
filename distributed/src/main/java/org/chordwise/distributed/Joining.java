package org.chordwise.distributed;

import com.hazelcast.cluster.Member;
import com.hazelcast.config.Config;
import com.hazelcast.core.Hazelcast;
import com.hazelcast.core.HazelcastException;
import com.hazelcast.core.HazelcastInstance;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/**
 * Makes this process a member: it warms up, starts Hazelcast or takes the user's instance, and opens its data port.
 *
 * @param port Hazelcast's, or 0 for a free one
 */
record Joining(MemberSettings settings, int port, int dataPort, boolean warmsUp) {
    /** Stands for a data port that is not given. */
    static final int DEFAULT_DATA_PORT = -1;

    /** That one is this far above the port. */
    private static final int DATA_PORT_OFFSET = 100;

    Cluster start(String host, Duration patience) {
        Secret secret = settings.secret();
        Config config = MemberConfig.safe(
                secret.disguise(settings.name()), host, port, Seeds.listening(settings.seeds()), patience);
        if (!secret.isSet() && !MemberConfig.local(host).isLoopbackAddress()) {
            System.getLogger("org.chordwise")
                    .log(
                            System.Logger.Level.WARNING,
                            "Listening on " + host
                                    + " without a secret: anyone who reaches it can read a problem and change its answer");
        }
        CompletableFuture<Void> warming =
                CompletableFuture.runAsync(this::warm, task -> Sockets.spawn("warm-up", task));
        HazelcastInstance instance = newInstance(config, host);
        warming.join();
        Discovery discovery;
        try {
            discovery = open(instance);
        } catch (ClusterException e) {
            instance.getLifecycleService().terminate();
            throw e;
        }
        Reunion reunion = new Reunion(instance, discovery.transport);
        Cluster cluster = new Cluster(discovery, reunion);
        cluster.faultsOfSeeds()
                .forEach(fault -> settings.listener().accept(fault + ". This member keeps looking for it"));
        reunion.start();
        return cluster.linked();
    }

    Cluster attach(HazelcastInstance instance) {
        warm();
        Discovery discovery = open(instance);
        return new Cluster(discovery, null).linked();
    }

    private static HazelcastInstance newInstance(Config config, String host) {
        try {
            return Hazelcast.newHazelcastInstance(config);
        } catch (IllegalStateException | HazelcastException e) {
            throw new ClusterException("The member could not start on " + host + ": " + e.getMessage(), e);
        } catch (ExceptionInInitializerError e) {
            if (!(e.getCause() instanceof UnsupportedOperationException)) {
                throw e;
            }
            throw new ClusterException(
                    "Hazelcast needs Unsafe: start Java with --sun-misc-unsafe-memory-access=allow", e);
        }
    }

    /** A member that cannot even solve a small problem still starts, and then tells each caller why. */
    private void warm() {
        try {
            if (settings.works() && settings.secret().isSet()) {
                WarmUp.cipher();
            }
            if (warmsUp) {
                WarmUp.run();
            }
        } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
            settings.listener().accept("The warm-up failed: " + e);
        }
    }

    private Discovery open(HazelcastInstance instance) {
        Member self = instance.getCluster().getLocalMember();
        Transport transport =
                new Transport(settings, dataSocket(self.getSocketAddress().getAddress()), Discovery.addressOf(self));
        try {
            return Discovery.start(instance, transport);
        } catch (ClusterException e) {
            transport.close();
            throw e;
        }
    }

    private ServerSocket dataSocket(InetAddress local) {
        if (dataPort != DEFAULT_DATA_PORT || port == 0 || port + DATA_PORT_OFFSET > 0xffff) {
            return Switchboard.listen(local, Math.max(0, dataPort));
        }
        try {
            return Switchboard.listen(local, port + DATA_PORT_OFFSET);
        } catch (ClusterException e) {
            settings.listener().accept(e.getMessage() + ". The data port is a free one instead");
            return Switchboard.listen(local, 0);
        }
    }
}
