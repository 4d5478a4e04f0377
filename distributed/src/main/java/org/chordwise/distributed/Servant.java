package org.chordwise.distributed;

import com.hazelcast.cluster.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.chordwise.MemberReport;
import org.chordwise.ProblemTooLargeException;
import org.chordwise.internal.solve.Solve;
import org.chordwise.linalg.memory.Bytes;
import org.chordwise.linalg.memory.Memory;
import org.chordwise.linalg.parallel.StopSignal;
import org.chordwise.linalg.parallel.ThreadPool;
import org.chordwise.linalg.parallel.Worker;
import org.jspecify.annotations.Nullable;

/** Works on this member for one solve of another, until that ends or its caller leaves, and then frees what it held. */
final class Servant implements Runnable {
    /** Unwinds a command that nobody waits for any more. */
    private static final class Abandoned extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final Post post;
    private final Mailbox mailbox;
    private @Nullable Work work;
    private Work.@Nullable Part share;
    private List<Member> team = List.of();

    Servant(Post post, Mailbox mailbox) {
        this.post = post;
        this.mailbox = mailbox;
    }

    @Override
    public void run() {
        try (ThreadPool worker = new ThreadPool(post.limits.threads(), StopSignal.unlimited())) {
            while (true) {
                serve(mailbox.take(tag -> tag.kind().isCommand(), this::requireCaller), worker);
            }
        } catch (Abandoned e) {
            Solve.log(System.Logger.Level.DEBUG, "A solve has ended, or its caller has left");
        } finally {
            dropShare();
            if (work != null) {
                work.close();
            }
            post.end(mailbox.key);
        }
    }

    private Member requireCaller() {
        return post.member(mailbox.key.caller())
                .filter(caller -> !mailbox.closed())
                .orElseThrow(Abandoned::new);
    }

    /** The caller keeps the deadline. When it passes, a later command or the end of the solve calls this one off. */
    private void serve(Mailbox.Message command, Worker worker) {
        Tag tag = command.tag();
        Runnable watch = () -> {
            requireCaller();
            if (mailbox.overtaken(tag.serial())) {
                throw new Abandoned();
            }
        };
        try {
            watch.run();
            mailbox.begin(tag.serial());
            post.observer.accept(tag.kind());
            Unpacker arguments = new Unpacker(command.body());
            if (tag.kind() == Tag.Kind.JOIN) {
                join(arguments, worker);
            }
            Exchange exchange = new Exchange(post, mailbox, team, tag.serial(), watch);
            Packer answer = new Packer();
            if (tag.kind() != Tag.Kind.JOIN) {

                Objects.requireNonNull(share, "a command before the problem")
                        .run(tag.kind(), arguments, answer, exchange, worker);
            }
            MemberReport report = exchange.report();
            answer(
                    tag,
                    Tag.Kind.DONE,
                    answer.putLong(report.work())
                            .putLong(report.columns())
                            .putLong(report.schurBytes())
                            .putLong(report.sentBytes()));
        } catch (Abandoned e) {
            requireCaller();
        } catch (ClusterException | ProblemTooLargeException | OutOfMemoryError e) {
            answer(
                    tag,
                    Tag.Kind.REFUSAL,
                    new Packer()
                            .putText(
                                    e instanceof OutOfMemoryError
                                            ? "it ran out of memory"
                                            : String.valueOf(e.getMessage())));
        } catch (RuntimeException e) {
            answer(tag, Tag.Kind.FAULT, new Packer().putText(e.toString()));
        }
    }

    /** The caller has put this member's rank into the command's tag. */
    private void answer(Tag command, Tag.Kind kind, Packer body) {
        post.send(requireCaller(), mailbox.key, new Tag(command.serial(), kind, command.first(), 0), body.bytes());
    }

    private void join(Unpacker arguments, Worker worker) {
        dropShare();
        List<Member> members = new ArrayList<>();
        for (int left = arguments.getCount(2 * Long.BYTES); left > 0; left--) {
            members.add(awaitMember(new UUID(arguments.getLong(), arguments.getLong())));
        }
        team = members;
        Unpacker.require(team.contains(post.self()), "this member is not in the team");
        Work known = work != null ? work : Work.read(arguments);
        double needed = known.bytes(worker.threads(), team.size());
        if (!Memory.fits(needed, post.limits.memory())) {
            throw new ClusterException("its share would need " + Bytes.format(needed) + " of memory, and it has "
                    + Bytes.format((double) Memory.budget(post.limits.memory())));
        }
        work = known;
        share = known.part(team.indexOf(post.self()), team.size(), worker);
    }

    /** News of a member that has just joined may reach the caller first. */
    private Member awaitMember(UUID id) {
        StopSignal deadline = new StopSignal(post.limits.patience() / 2);
        while (post.member(id).isEmpty() && deadline.secondsLeft() > 0) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
        }
        return post.member(id).orElseThrow(() -> new IllegalStateException("it does not see member " + id));
    }

    private void dropShare() {
        if (share != null) {
            share.close();
            share = null;
        }
    }
}
