package org.chordwise.distributed;

import com.hazelcast.config.Config;
import com.hazelcast.config.JavaSerializationFilterConfig;
import com.hazelcast.config.JoinConfig;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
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
        config.getSerializationConfig().addDataSerializableFactory(Message.FACTORY, type -> new Message());
        config.getMemberAttributeConfig().setAttribute(VERSION_ATTRIBUTE, VERSION);
        config.getExecutorConfig(EXECUTOR).setPoolSize(2).setStatisticsEnabled(false);
        return config;
    }

    static Config safe(String name, String host, int port, List<String> others, Duration patience) {
        Config config = prepare(new Config()).setClusterName(name);
        String address;
        try {
            InetAddress local = InetAddress.getByName(host);
            if (local.isAnyLocalAddress()) {
                throw new ClusterException("Name one interface to listen on, not " + host);
            }
            try (ServerSocket probe = new ServerSocket(port, 1, local)) {
                config.getNetworkConfig().setPort(probe.getLocalPort()).setPortAutoIncrement(false);
                config.setProperty("hazelcast.local.localAddress", local.getHostAddress());
                address = address(local.getHostAddress(), probe.getLocalPort());
            }
        } catch (IOException e) {
            throw new ClusterException("Cannot listen on " + address(host, port) + ": " + e.getMessage(), e);
        }
        JoinConfig join = config.getNetworkConfig().getJoin();
        join.getAutoDetectionConfig().setEnabled(false);
        join.getMulticastConfig().setEnabled(false);
        join.getTcpIpConfig().setEnabled(true).setMembers(others).addMember(address);
        config.getSerializationConfig().setJavaSerializationFilterConfig(refusingAll());
        config.getSerializationConfig().getCompactSerializationConfig().setZeroConfigFilter(refusingAll());
        config.getJetConfig().setEnabled(false);
        config.getMetricsConfig().setEnabled(false);
        Map.ofEntries(
                        Map.entry("phone.home.enabled", "false"),
                        Map.entry("socket.bind.any", "false"),
                        Map.entry("socket.receive.buffer.size", "1024"),
                        Map.entry("socket.send.buffer.size", "1024"),
                        Map.entry("socket.buffer.direct", "true"),
                        Map.entry("logging.type", "none"),
                        Map.entry("shutdownhook.enabled", "false"),
                        Map.entry("wait.seconds.before.join", "0"),
                        Map.entry("max.join.seconds", "60"),
                        Map.entry("heartbeat.interval.seconds", "1"),
                        Map.entry("max.no.heartbeat.seconds", Long.toString(patience.toSeconds())))
                .forEach((property, value) -> config.setProperty("hazelcast." + property, value));
        return config;
    }

    /** An empty list would allow everything, so this one allows a class that does not exist. */
    private static JavaSerializationFilterConfig refusingAll() {
        JavaSerializationFilterConfig filter = new JavaSerializationFilterConfig().setDefaultsDisabled(true);
        filter.getWhitelist().addClasses("org.chordwise.NoClassAtAll");
        return filter;
    }

    static String address(String host, int port) {
        return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }
}
