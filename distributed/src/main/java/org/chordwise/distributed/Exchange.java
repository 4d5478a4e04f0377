package org.chordwise.distributed;

import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.chordwise.MemberReport;
import org.jspecify.annotations.Nullable;

/** One member's messages to and from its peers during one command, and its count of what it did. */
final class Exchange {
    final int rank;
    final AtomicLong work = new AtomicLong();
    long columns;
    private final AtomicLong sentBytes = new AtomicLong();
    private final AtomicLong schurBytes = new AtomicLong();

    private final AtomicLong waitedNanos = new AtomicLong();
    private final long began = System.nanoTime();
    private final Mailbox mailbox;
    private final Team team;
    private final int serial;
    private final Runnable watch;

    /** The watch throws when the command should be given up. */
    Exchange(Mailbox mailbox, Team team, int serial, Runnable watch) {
        this.mailbox = mailbox;
        this.team = team;
        this.serial = serial;
        this.watch = watch;
        rank = team.rank();
    }

    int members() {
        return team.size();
    }

    void check() {
        watch.run();
    }

    void send(int to, Tag.Kind kind, int first, int second, Body body) {
        Tag tag = new Tag(serial, kind, first, second);
        if (to == rank) {
            mailbox.put(tag, body);
        } else {
            team.link(to).awaitRoom(watch);
            team.link(to).send(new Message(mailbox.key, tag, body));
            sentBytes.addAndGet(body.bytes());
        }
    }

    /** Sends to every other member that passes the test. The body is made only if there is one. */
    void sendToOthers(IntPredicate wants, Tag.Kind kind, int first, int second, Supplier<Body> body) {
        int[] receivers = IntStream.range(0, members())
                .filter(to -> to != rank && wants.test(to))
                .toArray();
        Body bytes = receivers.length == 0 ? Body.EMPTY : body.get();
        for (int to : receivers) {
            send(to, kind, first, second, bytes);
        }
    }

    Unpacker receive(Tag.Kind kind, int first, int second) {
        return new Unpacker(await(new Tag(serial, kind, first, second)::equals).body());
    }

    private Mailbox.Received await(Predicate<Tag> wanted) {
        long since = System.nanoTime();
        Mailbox.Received message = mailbox.take(wanted, watch);
        waitedNanos.addAndGet(System.nanoTime() - since);
        return message;
    }

    /** The seconds of this command so far, without those spent waiting for a message. */
    double busySeconds() {
        return 1e-9 * (double) (System.nanoTime() - began - waitedNanos.get());
    }

    /** Answers each message of a kind in this command as it arrives, however busy this member is. Its "first" is the sender's rank. */
    void respond(Tag.Kind asked, Tag.Kind answered, IntFunction<Body> answer) {
        mailbox.respond(
                tag -> tag.serial() == serial
                        && tag.kind() == asked
                        && tag.first() != rank
                        && tag.first() >= 0
                        && tag.first() < members(),
                tag -> team.link(tag.first())
                        .send(new Message(
                                mailbox.key,
                                new Tag(serial, answered, tag.first(), tag.second()),
                                answer.apply(tag.first()))));
    }

    /** Any message of some kinds, waiting for one or not. */
    Mailbox.@Nullable Received receiveAny(Set<Tag.Kind> kinds, boolean wait) {
        Predicate<Tag> wanted = tag -> tag.serial() == serial && kinds.contains(tag.kind());
        return wait ? await(wanted) : mailbox.poll(wanted);
    }

    /** Notes that this member holds so many bytes of B, beside those in its mailbox. */
    void holding(long bytes) {
        schurBytes.accumulateAndGet(bytes + mailbox.schurBytes(), Math::max);
    }

    MemberReport report() {
        return new MemberReport(work.get(), columns, schurBytes.get(), sentBytes.get());
    }
}
