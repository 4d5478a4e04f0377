package org.chordwise.distributed;

import java.io.IOException;
import java.net.InetAddress;
import java.net.SocketTimeoutException;
import java.security.GeneralSecurityException;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.chordwise.linalg.parallel.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * Another member, for as long as one connection to it lasts. That connection is its link. Messages arrive in order, or the link closes. A member that comes back
 * has a new link, so nothing that held for the old one is assumed of it.
 */
final class Peer {
    /** A status goes this often, and is the heartbeat too. */
    private static final long BEAT_MILLIS = 500;

    /** A sender waits while so many bytes are still to leave, so that a slow network does not fill its heap. */
    private static final long MOST_QUEUED = 16 << 20;

    private static final long POLL_MILLIS = 50;

    final UUID id;
    final Greeting greeting;

    /** Its address as this member sees it. Members with the same one are on one machine. */
    final InetAddress host;

    private final Wire wire;
    private final Transport transport;
    private final BlockingQueue<Message> outgoing = new LinkedBlockingQueue<>();
    private final BlockingQueue<Message> echoes = new LinkedBlockingQueue<>();
    private final AtomicBoolean open = new AtomicBoolean(true);
    private long queuedBytes;
    private volatile MemberStatus status;
    private volatile Survey.@Nullable Speed speed;

    Peer(Wire wire, Greeting greeting, InetAddress host, Transport transport) {
        this.wire = wire;
        this.greeting = greeting;
        this.host = host;
        this.transport = transport;
        id = greeting.id();
        status = greeting.status();
    }

    MemberStatus status() {
        return status;
    }

    String name() {
        return "Member " + status.address();
    }

    boolean isOpen() {
        return open.get();
    }

    /** Does not wait. A message on a closed link is lost, and whoever waits for its effect notices the closing. */
    synchronized void send(Message message) {
        if (isOpen()) {
            queuedBytes += message.body().bytes();
            outgoing.add(message);
        }
    }

    /** Waits until little is left to send. The watch runs meanwhile, and ends the wait by throwing. */
    void awaitRoom(Runnable watch) {
        while (!hasRoomSoon()) {
            watch.run();
        }
    }

    @SuppressWarnings("WaitNotInLoop") // the loop is around the watch
    private synchronized boolean hasRoomSoon() {
        try {
            if (queuedBytes > MOST_QUEUED && isOpen()) {
                wait(POLL_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt(); // for the watch to see
        }
        return queuedBytes <= MOST_QUEUED || !isOpen();
    }

    private synchronized void sent(Message message) {
        queuedBytes -= message.body().bytes();
        notifyAll();
    }

    /** It is measured when it is first asked for. */
    Survey.Speed speed() {
        Survey.Speed known = speed;
        known = known != null ? known : Survey.measure(this);
        speed = known;
        return known;
    }

    /** The seconds until so many bytes have arrived and been acknowledged, or the limit if that is less. */
    double secondsToEcho(int bytes, double limit) throws InterruptedException {
        echoes.clear();
        StopSignal clock = StopSignal.unlimited();
        send(Message.ofLink(
                Tag.Kind.PING, new Packer(bytes).putBytes(new byte[bytes]).body()));
        return echoes.poll((long) (limit * 1e6), TimeUnit.MICROSECONDS) == null ? limit : clock.seconds();
    }

    /** Serves the link, on this thread and another, until it closes. */
    void run() {
        Sockets.spawn("sender", this::sendAll);
        String cause = "has failed";
        try {
            while (isOpen()) {
                receive(Message.read(wire));
            }
        } catch (SocketTimeoutException e) {
            cause = "has been silent for " + (long) transport.settings.patience() + " s";
        } catch (IOException e) {
            cause = e.getCause() instanceof GeneralSecurityException ? "is dropped: " + e.getMessage() : "has left";
        } catch (IllegalArgumentException e) {
            cause = "is dropped: " + e.getMessage();
        } finally {
            close(cause);
        }
    }

    private void receive(Message message) {
        switch (message.tag().kind()) {
            case STATUS -> status = StatusCodec.read(new Unpacker(message.body()));
            case PING -> send(Message.ofLink(Tag.Kind.ECHO, Body.EMPTY));
            case ECHO -> echoes.add(message);
            default -> transport.deliver(this, message);
        }
    }

    private void sendAll() {
        long lastBeat = System.nanoTime();
        try {
            while (isOpen()) {
                Message message = outgoing.poll(BEAT_MILLIS, TimeUnit.MILLISECONDS);
                if (message != null) {
                    message.write(wire);
                    sent(message);
                }
                if (System.nanoTime() - lastBeat >= TimeUnit.MILLISECONDS.toNanos(BEAT_MILLIS)) {
                    Packer beat = new Packer();
                    StatusCodec.write(transport.status(), beat);
                    Message.ofLink(Tag.Kind.STATUS, beat.body()).write(wire);
                    lastBeat = System.nanoTime();
                }
                if (outgoing.isEmpty()) {
                    wire.flush();
                }
            }
        } catch (IOException | InterruptedException e) {
            close("has left");
        } finally {
            close("has failed");
        }
    }

    /** Takes the cause, as the end of a sentence about the member. */
    void close(String cause) {
        if (open.getAndSet(false)) {
            wire.close();
            outgoing.clear();
            transport.forget(this, cause);
        }
    }
}
