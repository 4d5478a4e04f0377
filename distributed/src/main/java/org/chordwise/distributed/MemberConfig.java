package org.chordwise.distributed;

import com.hazelcast.cluster.ClusterState;
import com.hazelcast.config.Config;
import com.hazelcast.config.JavaSerializationFilterConfig;
import com.hazelcast.config.JoinConfig;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Hazelcast's configuration. Its defaults would probe cloud addresses, multicast, and phone home. */
final class MemberConfig {
    static final String EXECUTOR = "org.chordwise.post";
    static final String VERSION_ATTRIBUTE = "org.chordwise.version";

    /** Members plan for themselves and must agree to the last index, so only equal releases work together. */
    static final String VERSION =
            Objects.requireNonNullElse(Cluster.class.getPackage().getImplementationVersion(), "unreleased");

    private MemberConfig() {}

    static Config prepare(Config config) {
        config.getSerializationConfig().addDataSerializableFactory(Invitation.FACTORY, type -> new Invitation());
        config.getMemberAttributeConfig().setAttribute(VERSION_ATTRIBUTE, VERSION);
        config.getExecutorConfig(EXECUTOR).setPoolSize(2).setStatisticsEnabled(false);
        return config;
    }

    /** The one address of this machine that a host's name stands for. */
    static InetAddress local(String host) {
        try {
            InetAddress local = InetAddress.getByName(host);
            if (local.isAnyLocalAddress()) {
                throw new ClusterException("Name one interface to listen on, not " + host);
            }
            return local;
        } catch (UnknownHostException e) {
            throw new ClusterException("Cannot listen on " + host + ": " + e.getMessage(), e);
        }
    }

    static Config safe(String name, String host, int port, List<String> others, Duration patience) {
        Config config = prepare(new Config()).setClusterName(name);
        InetAddress local = local(host);
        ServerSocket probe = Switchboard.listen(local, port);
        Sockets.close(probe);
        config.getNetworkConfig().setPort(probe.getLocalPort()).setPortAutoIncrement(false);
        config.setProperty("hazelcast.local.localAddress", local.getHostAddress());
        String address = Sockets.address(local.getHostAddress(), probe.getLocalPort());
        JoinConfig join = config.getNetworkConfig().getJoin();
        join.getAutoDetectionConfig().setEnabled(false);
        join.getMulticastConfig().setEnabled(false);
        join.getTcpIpConfig().setEnabled(true).setMembers(others).addMember(address);
        config.getSerializationConfig().setJavaSerializationFilterConfig(allowingClusterState());
        config.getSerializationConfig().getCompactSerializationConfig().setZeroConfigFilter(refusingAll());
        config.getJetConfig().setEnabled(false);
        config.getMetricsConfig().setEnabled(false);
        Map.ofEntries(
                        Map.entry("phone.home.enabled", "false"),
                        Map.entry("socket.bind.any", "false"),
                        // Only invitations travel here.
                        Map.entry("operation.thread.count", "2"),
                        Map.entry("operation.generic.thread.count", "2"),
                        Map.entry("io.thread.count", "1"),
                        Map.entry("event.thread.count", "1"),
                        // See Reunion. By default a split would last for five minutes.
                        Map.entry("merge.first.run.delay.seconds", "1"),
                        Map.entry("merge.next.run.delay.seconds", "1"),
                        Map.entry("tcp.join.previously.joined.member.address.retention.seconds", "0"),
                        // The first member's successor would wait two minutes for any that no longer knows it.
                        Map.entry("mastership.claim.timeout.seconds", "3"),
                        // A refusal is a serialized exception, which is not read, so its call ends only by this limit.
                        Map.entry("operation.call.timeout.millis", "5000"),
                        Map.entry("logging.type", "none"),
                        Map.entry("shutdownhook.enabled", "false"),
                        Map.entry("wait.seconds.before.join", "0"),
                        Map.entry("max.join.seconds", "60"),
                        Map.entry("heartbeat.interval.seconds", "1"),
                        Map.entry("max.no.heartbeat.seconds", Long.toString(patience.toSeconds())))
                .forEach((property, value) -> config.setProperty("hazelcast." + property, value));
        return config;
    }

    /** A part of a split cluster sends this enum to its members before it gives way. Without it, only a lone member could merge. */
    private static JavaSerializationFilterConfig allowingClusterState() {
        JavaSerializationFilterConfig filter = refusingAll();
        filter.getWhitelist().addClasses(ClusterState.class.getName(), Enum.class.getName());
        return filter;
    }

    /** An empty list would allow everything, so this one allows a class that does not exist. */
    private static JavaSerializationFilterConfig refusingAll() {
        JavaSerializationFilterConfig filter = new JavaSerializationFilterConfig().setDefaultsDisabled(true);
        filter.getWhitelist().addClasses("org.chordwise.NoClassAtAll");
        return filter;
    }
}
