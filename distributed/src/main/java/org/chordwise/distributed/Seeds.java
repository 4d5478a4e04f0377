package org.chordwise.distributed;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.List;
import java.util.Optional;

/** The addresses that a member was told to join, and what has been found at each. */
final class Seeds {
    private static final int CONNECT_MILLIS = 1000;

    private Seeds() {}

    /** Those at which something listens. Hazelcast would spend five seconds on the others. */
    static List<String> listening(List<String> seeds) {
        return seeds.stream().filter(seed -> faultOf(seed).isEmpty()).toList();
    }

    /** Why no connection can be made to an address. */
    static Optional<String> faultOf(String seed) {
        InetSocketAddress address = Sockets.parse(seed);
        if (address.isUnresolved()) {
            return Optional.of("The host of " + seed + " is unknown");
        }
        try (Socket socket = new Socket()) {
            socket.connect(address, CONNECT_MILLIS);
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of("No member answers at " + seed + " (" + e.getMessage() + ")");
        }
    }

    static String refusal(String seed, String name) {
        return "What listens at " + seed + " is not of the cluster '" + name + "', or does not have the same secret";
    }
}
