package org.chordwise.distributed;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The messages of one solve that have reached this member. Those of different members arrive in any order, and are taken by their tags. */
final class Mailbox {
    /** How often a wait looks up, to see whether it still makes sense. */
    private static final long POLL_MILLIS = 50;

    /** A wait may keep its core for this long, which covers what the caller does alone between two commands. */
    private static final long AWAKE_MILLIS = 250;

    /** A message with its name. */
    record Received(Tag tag, Body body) {}

    final Transport.Key key;
    private final Map<Tag, Body> messages = new HashMap<>();
    private int newestCommand;
    private int oldestWanted;
    private long schurBytes;
    private boolean closed;
    private volatile boolean staysAwake;

    /** Whether a message has come since a wait last looked. */
    private volatile boolean hasNews;

    private Predicate<Tag> answeredAtOnce = tag -> false;
    private Consumer<Tag> responder = tag -> {};

    Mailbox(Transport.Key key) {
        this.key = key;
    }

    synchronized void put(Tag tag, Body body) {
        if (answeredAtOnce.test(tag)) {
            responder.accept(tag);
        } else if (!closed && tag.serial() >= oldestWanted && messages.putIfAbsent(tag, body) == null) {
            schurBytes += tag.kind().carriesSchur() ? body.bytes() : 0;
            newestCommand = tag.kind().isCommand() ? Math.max(newestCommand, tag.serial()) : newestCommand;
            hasNews = true;
            notifyAll();
        }
    }

    /** Gives the messages that pass a test to a responder, now and as they arrive, in place of the last one. It must not wait. */
    synchronized void respond(Predicate<Tag> wanted, Consumer<Tag> next) {
        answeredAtOnce = wanted;
        responder = next;
        for (Received message = poll(wanted); message != null; message = poll(wanted)) {
            next.accept(message.tag());
        }
    }

    /** Takes a message that passes the test, if one is there. */
    synchronized @Nullable Received poll(Predicate<Tag> wanted) {
        for (Tag tag : messages.keySet()) {
            if (wanted.test(tag)) {
                return remove(tag);
            }
        }
        return null;
    }

    /** Waits for a message. The watch runs meanwhile, and ends the wait by throwing. */
    Received take(Predicate<Tag> wanted, Runnable watch) {
        return Objects.requireNonNull(takeUnless(wanted, () -> {
            watch.run();
            return false;
        }));
    }

    /** Waits for a message, or returns null once the test says to give up. */
    @Nullable
    Received takeUnless(Predicate<Tag> wanted, BooleanSupplier givesUp) {
        long sleepsFrom = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(staysAwake ? AWAKE_MILLIS : 0);
        while (!givesUp.getAsBoolean()) {
            boolean awake = System.nanoTime() - sleepsFrom < 0;
            synchronized (this) {
                hasNews = false;
                Received message = poll(wanted);
                if (message == null && !awake) {
                    pause();
                    message = poll(wanted);
                }
                if (message != null) {
                    return message;
                }
            }
            if (awake) {
                pauseAwake();
            }
        }
        return null;
    }

    /**
     * Whether a wait keeps its core at first, for a member that has its cores to itself. A core that sleeps is slow to wake, and in a
     * virtual machine it can run more slowly for a while after.
     */
    void stayAwake(boolean awake) {
        staysAwake = awake;
    }

    @SuppressWarnings("ThreadPriorityCheck") // it yields to the threads that bring the message, and relies on nothing
    private void pauseAwake() {
        long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS);
        while (!hasNews && System.nanoTime() - end < 0) {
            Thread.yield();
        }
    }

    @SuppressWarnings("WaitNotInLoop") // the loop is in take, around the watch
    private synchronized void pause() {
        try {
            wait(POLL_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt(); // for the watch to see
        }
    }

    private Received remove(Tag tag) {
        Body body = Objects.requireNonNull(messages.remove(tag));
        schurBytes -= tag.kind().carriesSchur() ? body.bytes() : 0;
        return new Received(tag, body);
    }

    /** Drops what belongs to earlier commands, now and when it arrives. */
    synchronized void begin(int serial) {
        oldestWanted = serial;
        messages.keySet().stream().filter(tag -> tag.serial() < serial).toList().forEach(this::remove);
    }

    /** Whether a later command has come. The caller sends one early only when it has given this one up. */
    synchronized boolean overtaken(int serial) {
        return newestCommand > serial;
    }

    synchronized long schurBytes() {
        return schurBytes;
    }

    synchronized boolean closed() {
        return closed;
    }

    synchronized void close() {
        closed = true;
        messages.clear();
        notifyAll();
    }
}
