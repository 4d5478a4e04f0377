package org.chordwise.distributed;

import java.lang.management.ManagementFactory;
import java.net.ServerSocket;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.memory.MemoryAccount;

/**
 * One member's links to the others. It sorts the messages that arrive by solve, and starts a session for a new solve. It knows nothing
 * of Hazelcast, so a merge there does not disturb a solve.
 */
final class Transport implements AutoCloseable {
    /** A solve, by its caller and that caller's count of them. */
    record Key(UUID caller, long solve) {}

    /** So many complaints are remembered, so as not to repeat them. */
    private static final int MOST_TOLD = 256;

    final UUID id = UUID.randomUUID();
    final MemberSettings settings;
    final Switchboard switchboard;

    /** Hears of each command before a session runs it. */
    volatile Consumer<Tag.Kind> observer = kind -> {};

    /** Hears of each message of a solve as it arrives. */
    volatile Consumer<Tag.Kind> arrivals = kind -> {};

    /** The heap that it tells the others of. */
    volatile long heapBytes = Runtime.getRuntime().maxMemory();

    private final String address;
    private final Map<UUID, Peer> links = new LinkedHashMap<>();
    private final Map<Key, Mailbox> mailboxes = new HashMap<>();
    private final Set<String> told = new LinkedHashSet<>();
    private long solves;
    private boolean closed;

    /** Takes the socket of its data port, and the address by which users know it. */
    Transport(MemberSettings settings, ServerSocket server, String address) {
        this.settings = settings;
        this.address = address;
        switchboard = new Switchboard(server, this);
        switchboard.start();
    }

    MemberStatus status() {
        double load = ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage();
        return new MemberStatus(
                address,
                MemberConfig.VERSION,
                settings.threads(),
                Runtime.getRuntime().availableProcessors(),
                MemoryAccount.ofMachine(settings.memory()).limit(),
                heapBytes,
                Arena.bytesHeld(),
                openSolves(),
                load < 0 ? Double.NaN : load);
    }

    /** The other members, the longest known first. */
    synchronized List<Peer> links() {
        return List.copyOf(links.values());
    }

    /** Those of them that take work. */
    List<Peer> workers() {
        return links().stream().filter(link -> link.greeting.works()).toList();
    }

    synchronized Optional<Peer> link(UUID member) {
        return Optional.ofNullable(links.get(member));
    }

    /** A member that connects again has given its last connection up. */
    void admit(Peer link) {
        link(link.id).ifPresent(old -> old.close("has connected again"));
        if (!enter(link)) {
            link.close("is not wanted");
        } else if (link.greeting.works()) {
            settings.listener().accept(link.name() + " has joined");
        }
    }

    private synchronized boolean enter(Peer link) {
        return !closed && links.putIfAbsent(link.id, link) == null;
    }

    /** Ends the solves whose caller a closed link led to. */
    void forget(Peer link, String cause) {
        synchronized (this) {
            if (!links.remove(link.id, link) || closed) {
                return;
            }
            List.copyOf(mailboxes.values()).stream()
                    .filter(mailbox -> mailbox.key.caller().equals(link.id))
                    .forEach(this::end);
        }
        if (link.greeting.works()) {
            settings.listener().accept(link.name() + " " + cause);
        }
    }

    /** Tells the listener of a trouble that would otherwise be told at every attempt. */
    void tellOnce(String sentence) {
        synchronized (this) {
            if (closed || told.size() >= MOST_TOLD || !told.add(sentence)) {
                return;
            }
        }
        settings.listener().accept(sentence);
    }

    synchronized List<String> troubles() {
        return List.copyOf(told);
    }

    /** A mailbox for a solve that this member calls. */
    synchronized Mailbox newSolve() {
        if (closed) {
            throw new ClusterException("The cluster has been closed");
        }
        Mailbox mailbox = new Mailbox(new Key(id, ++solves));
        mailboxes.put(mailbox.key, mailbox);
        return mailbox;
    }

    synchronized void deliver(Peer from, Message message) {
        Key key = message.key();
        Tag.Kind kind = message.tag().kind();
        if (kind == Tag.Kind.TOO_LARGE) {
            Tag refusal = new Tag(message.tag().serial(), Tag.Kind.REFUSAL, 0, 0);
            Body cause =
                    new Packer().putId(id).putText(MemberSession.outOfMemory()).body();
            link(key.caller()).ifPresent(caller -> caller.send(new Message(key, refusal, cause)));
            Optional.ofNullable(mailboxes.get(key))
                    .filter(own -> key.caller().equals(id))
                    .ifPresent(own -> own.put(refusal, cause));
            return;
        }
        boolean starts = (kind == Tag.Kind.SEARCH || kind == Tag.Kind.JOIN)
                && key.caller().equals(from.id);
        if (starts && !mailboxes.containsKey(key) && from.isOpen() && settings.works() && !closed) {
            Mailbox opened = new Mailbox(key);
            mailboxes.put(key, opened);
            Sockets.spawn(
                    "member",
                    kind == Tag.Kind.SEARCH
                            ? new SearchSession(this, opened, from)
                            : new MemberSession(this, opened, from));
        }
        Mailbox mailbox = mailboxes.get(key);
        if (mailbox != null && kind == Tag.Kind.END) {
            end(mailbox);
        } else if (mailbox != null) {
            mailbox.put(message.tag(), message.body());
            arrivals.accept(kind);
        }
    }

    synchronized void end(Mailbox mailbox) {
        mailboxes.remove(mailbox.key, mailbox);
        mailbox.close();
    }

    synchronized int openSolves() {
        return mailboxes.size();
    }

    synchronized boolean isClosed() {
        return closed;
    }

    @Override
    public void close() {
        synchronized (this) {
            closed = true;
            List.copyOf(mailboxes.values()).forEach(this::end);
        }
        switchboard.close();
        links().forEach(link -> link.close("has left"));
    }
}
