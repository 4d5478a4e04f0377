package org.chordwise.distributed;

import com.hazelcast.cluster.Member;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.core.IExecutorService;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.chordwise.internal.solve.Solve;
import org.jspecify.annotations.Nullable;

/** One member's post office: it sends letters, sorts those that arrive by solve, and starts a servant for a new solve. */
final class Post {
    /** What this member gives to each solve of another, and the seconds of silence that it puts up with. */
    record Terms(int threads, long memory, double patience) {}

    /** A solve, by its caller and that caller's count of them. */
    record Key(UUID caller, long solve) {}

    /** Letters can overtake each other, so a solve's end is remembered, in case its start is still to come. */
    private static final int REMEMBERED_ENDS = 1000;

    private static final AtomicLong SOLVES = new AtomicLong();

    final HazelcastInstance instance;
    final Terms limits;

    /** Hears of each command before a servant runs it. */
    volatile Consumer<Tag.Kind> observer = kind -> {};

    private final IExecutorService executor;
    private final Map<Key, Mailbox> mailboxes = new HashMap<>();
    private final Set<Key> ended = new LinkedHashSet<>();
    private boolean closed;

    private Post(HazelcastInstance instance, Terms limits) {
        this.instance = instance;
        this.limits = limits;
        executor = instance.getExecutorService(MemberConfig.EXECUTOR);
    }

    static Post open(HazelcastInstance instance, Terms limits) {
        if (instance.getCluster().getLocalMember().getAttribute(MemberConfig.VERSION_ATTRIBUTE) == null) {
            throw new ClusterException("The instance was started without Cluster.prepare(config)");
        }
        Post post = new Post(instance, limits);
        List<Letter> early = new ArrayList<>();
        instance.getUserContext().compute(MemberConfig.EXECUTOR, (name, held) -> {
            if (held instanceof Post) {
                throw new ClusterException("The instance is attached already");
            }
            if (held instanceof Early waiting) {
                early.addAll(waiting.letters());
            }
            return post;
        });
        early.forEach(post::deliver);
        return post;
    }

    /** Others see a member as soon as it has joined, which is before its post opens. Their last letters wait for it. */
    static void receive(HazelcastInstance instance, Letter letter) {
        Object held = instance.getUserContext().get(MemberConfig.EXECUTOR);
        if (!(held instanceof Post) && letter.tag.kind().isCommand()) {
            held = instance.getUserContext()
                    .compute(MemberConfig.EXECUTOR, (name, now) -> now instanceof Post ? now : Early.with(now, letter));
        }
        if (held instanceof Post post) {
            post.deliver(letter);
        }
    }

    private record Early(List<Letter> letters) {
        private static final int MOST = 32;

        static Early with(@Nullable Object before, Letter letter) {
            List<Letter> letters = new ArrayList<>(before instanceof Early early ? early.letters : List.of());
            letters.add(letter);
            return new Early(letters.subList(Math.max(0, letters.size() - MOST), letters.size()));
        }
    }

    Member self() {
        return instance.getCluster().getLocalMember();
    }

    /** The members that are prepared for Chordwise, oldest first. */
    List<Member> members() {
        if (!instance.getLifecycleService().isRunning()) {
            return List.of();
        }
        return instance.getCluster().getMembers().stream()
                .filter(member -> member.getAttribute(MemberConfig.VERSION_ATTRIBUTE) != null)
                .toList();
    }

    Optional<Member> member(UUID id) {
        return members().stream().filter(member -> member.getUuid().equals(id)).findFirst();
    }

    /** A mailbox for a solve that this member calls. */
    synchronized Mailbox newSolve() {
        if (closed) {
            throw new ClusterException("The cluster has been closed");
        }
        Mailbox mailbox = new Mailbox(new Key(self().getUuid(), SOLVES.incrementAndGet()));
        mailboxes.put(mailbox.key, mailbox);
        return mailbox;
    }

    /** Does not wait. A letter to a member that has left is lost, and whoever waits for its effect notices the leaving. */
    void send(Member to, Key key, Tag tag, byte[] body) {
        Letter letter = new Letter();
        letter.caller = key.caller();
        letter.solve = key.solve();
        letter.tag = tag;
        letter.body = body;
        try {
            executor.executeOnMember(letter, to);
        } catch (com.hazelcast.core.HazelcastInstanceNotActiveException
                | java.util.concurrent.RejectedExecutionException e) {
            Solve.log(System.Logger.Level.DEBUG, "A letter was not sent: " + e.getMessage());
        }
    }

    synchronized void deliver(Letter letter) {
        Key key = new Key(letter.caller, letter.solve);
        if (letter.tag.kind() == Tag.Kind.END) {
            end(key);
            return;
        }
        Mailbox mailbox = mailboxes.get(key);
        if (mailbox == null && letter.tag.kind() == Tag.Kind.JOIN && !closed && !ended.contains(key)) {
            mailbox = new Mailbox(key);
            mailboxes.put(key, mailbox);
            Thread thread = new Thread(new Servant(this, mailbox), "chordwise-member");
            thread.setDaemon(true);
            thread.start();
        }
        if (mailbox != null) {
            mailbox.put(letter.tag, letter.body);
        }
    }

    synchronized void end(Key key) {
        Mailbox mailbox = mailboxes.remove(key);
        if (mailbox != null) {
            mailbox.close();
        }
        if (ended.add(key) && ended.size() > REMEMBERED_ENDS) {
            ended.remove(ended.iterator().next());
        }
    }

    synchronized int openSolves() {
        return mailboxes.size();
    }

    synchronized void close() {
        closed = true;
        List.copyOf(mailboxes.keySet()).forEach(this::end);
        if (instance.getLifecycleService().isRunning()) {
            instance.getUserContext().remove(MemberConfig.EXECUTOR, this);
        }
    }
}
