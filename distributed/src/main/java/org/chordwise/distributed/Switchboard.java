package org.chordwise.distributed;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** A member's data port. It accepts and dials connections, and makes a {@link Peer} of each whose other end has the secret. */
final class Switchboard implements AutoCloseable {
    private static final int GREETING_MILLIS = 5000;

    /** Connections that have not greeted yet. Further ones are closed, so that strangers cannot use up the threads. */
    private static final int MOST_UNKNOWN = 256;

    private final ServerSocket server;
    private final Transport transport;
    private final Semaphore unknown = new Semaphore(MOST_UNKNOWN);
    private final Set<InetSocketAddress> dialling = ConcurrentHashMap.newKeySet();

    Switchboard(ServerSocket server, Transport transport) {
        this.server = server;
        this.transport = transport;
    }

    /** Takes a port, or 0 for a free one. */
    static ServerSocket listen(InetAddress host, int port) {
        try {
            return new ServerSocket(port, MOST_UNKNOWN, host);
        } catch (IOException e) {
            throw new ClusterException(
                    "Cannot listen on " + Sockets.address(host.getHostAddress(), port) + ": " + e.getMessage(), e);
        }
    }

    InetSocketAddress address() {
        return new InetSocketAddress(server.getInetAddress(), server.getLocalPort());
    }

    void start() {
        Sockets.spawn("listener", () -> {
            while (!server.isClosed()) {
                try {
                    accept(server.accept());
                } catch (IOException e) {
                    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100)); // closed, or out of descriptors for now
                }
            }
        });
    }

    private void accept(Socket socket) {
        if (!unknown.tryAcquire()) {
            Sockets.close(socket);
            return;
        }
        Sockets.spawn("receiver", () -> {
            Peer link = null;
            try {
                link = greet(socket, false);
            } catch (IOException | IllegalArgumentException e) {
                Sockets.close(socket);
                transport.tellOnce(
                        "A connection from " + socket.getInetAddress().getHostAddress() + " is refused: " + causeOf(e));
            } finally {
                unknown.release();
            }
            serve(link);
        });
    }

    /** Does not wait. Takes a member's data port. */
    void dial(InetSocketAddress target) {
        if (!dialling.add(target)) {
            return;
        }
        Sockets.spawn("receiver", () -> {
            Peer link = null;
            Socket socket = new Socket();
            try {
                socket.bind(new InetSocketAddress(server.getInetAddress(), 0));
                socket.connect(target, GREETING_MILLIS);
                link = greet(socket, true);
            } catch (IOException | IllegalArgumentException e) {
                Sockets.close(socket);
                transport.tellOnce("The data port " + Sockets.address(target.getHostString(), target.getPort())
                        + " of a member cannot be used: " + causeOf(e));
            } finally {
                dialling.remove(target);
            }
            serve(link);
        });
    }

    private static String causeOf(Exception e) {
        return Objects.requireNonNullElse(e.getMessage(), "it hung up, as one with another secret does");
    }

    /** The dialler greets first, so a stranger who connects gets nothing but random bytes. */
    private Peer greet(Socket socket, boolean dialled) throws IOException {
        socket.setSoTimeout(GREETING_MILLIS);
        Wire wire = new Wire(socket, transport.settings.secret(), dialled);
        if (dialled) {
            introduce(wire);
        }
        Greeting theirs = Greeting.read(wire.read());
        if (!theirs.cluster().equals(transport.settings.name()) || theirs.id().equals(transport.id)) {
            throw new IOException("it is no other member of this cluster");
        }
        if (!dialled) {
            introduce(wire);
        }
        socket.setSoTimeout((int) (1000 * transport.settings.patience()));
        Peer link = new Peer(wire, theirs, socket.getInetAddress(), transport);
        transport.admit(link);
        return link;
    }

    private void introduce(Wire wire) throws IOException {
        MemberSettings own = transport.settings;
        wire.write(
                new Greeting(transport.id, own.name(), own.works(), own.seeds(), transport.status(), Cores.ownNumbers())
                        .frame());
        wire.flush();
    }

    private static void serve(@Nullable Peer link) {
        if (link != null) {
            link.run();
        }
    }

    @Override
    public void close() {
        Sockets.close(server);
    }
}
