package org.chordwise.distributed;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;

/** Addresses, sockets and the threads that serve them. */
final class Sockets {
    private Sockets() {}

    static String address(String host, int port) {
        return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }

    /** Takes "host:port", and looks the host up. */
    static InetSocketAddress parse(String address) {
        int colon = address.lastIndexOf(':');
        return new InetSocketAddress(address.substring(0, colon), Integer.parseInt(address.substring(colon + 1)));
    }

    static void close(Closeable socket) {
        try {
            socket.close();
        } catch (IOException e) {
            System.getLogger("org.chordwise")
                    .log(System.Logger.Level.DEBUG, "A socket did not close: " + e.getMessage());
        }
    }

    /** Starts a thread that does not keep the process alive. */
    static Thread spawn(String name, Runnable work) {
        Thread thread = new Thread(work, "chordwise-" + name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}
