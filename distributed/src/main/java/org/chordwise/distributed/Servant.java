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
import org.chordwise.internal.blas.Arena;
import org.chordwise.internal.blocks.Block;
import org.chordwise.internal.ipm.Iterate;
import org.chordwise.internal.parallel.StopSignal;
import org.chordwise.internal.parallel.Team;
import org.chordwise.internal.parallel.Worker;
import org.chordwise.internal.plan.Memory;
import org.chordwise.internal.plan.SolvePlan;
import org.chordwise.internal.solve.Solve;
import org.chordwise.internal.supernodal.DiagonalRepair;
import org.chordwise.internal.util.Units;
import org.jspecify.annotations.Nullable;

/** Works on this member for one solve of another, until that ends or its caller leaves, and then frees what it held. */
final class Servant implements Runnable {
    /** Unwinds a command that nobody waits for any more. */
    private static final class Abandoned extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final Post post;
    private final Mailbox mailbox;
    private final Arena arena = new Arena();
    private @Nullable SolvePlan plan;
    private @Nullable Iterate iterate;
    private @Nullable Share share;
    private List<Member> team = List.of();

    Servant(Post post, Mailbox mailbox) {
        this.post = post;
        this.mailbox = mailbox;
    }

    @Override
    public void run() {
        try (Team worker = new Team(post.limits.threads(), StopSignal.unlimited())) {
            while (true) {
                serve(mailbox.take(tag -> tag.kind().isCommand(), this::requireCaller), worker);
            }
        } catch (Abandoned e) {
            Solve.log(System.Logger.Level.DEBUG, "A solve has ended, or its caller has left");
        } finally {
            dropShare();
            arena.close();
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
                if (tag.kind() == Tag.Kind.ASSEMBLE) {
                    moveTo(arguments);
                }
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
        Rows rows = Rows.valueOf(arguments.getText());
        SolvePlan known = plan != null ? plan : ProblemCodec.read(arguments);
        double needed = known.bytes(worker.threads(), team.size());
        if (!Memory.fits(needed, post.limits.memory())) {
            throw new ClusterException("its share would need " + Units.bytes(needed) + " of memory, and it has "
                    + Units.bytes((double) Memory.budget(post.limits.memory())));
        }
        plan = known;
        iterate = iterate != null ? iterate : new Iterate(known, arena, worker);
        share = new Share(
                iterate.blocks, Grid.of(known.sdp().constraints(), team.size()), team.indexOf(post.self()), rows);
    }

    /** News of a member that has just joined may reach the caller first. */
    private Member awaitMember(UUID id) {
        StopSignal deadline = new StopSignal(post.limits.patience() / 2);
        while (post.member(id).isEmpty() && deadline.secondsLeft() > 0) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
        }
        return post.member(id).orElseThrow(() -> new IllegalStateException("it does not see member " + id));
    }

    /** Takes X and Y on their patterns, and forms M and N here. */
    private void moveTo(Unpacker arguments) {
        Iterate current = Objects.requireNonNull(iterate, "a command before the problem");
        for (Block block : current.blocks) {
            Share.read(arguments, block.layout, block.x);
            Share.read(arguments, block.layout, block.y);
        }
        arguments.end();
        // Another thread count rounds differently, which may leave a matrix a hair outside the cone.
        current.forEach((block, member) -> {
            DiagonalRepair.raise(block.layout, block.x, () -> block.factorPrimal(member));
            DiagonalRepair.raise(block.layout, block.y, () -> block.factorDual(member));
            block.invert(member);
        });
    }

    private void dropShare() {
        if (share != null) {
            share.close();
            share = null;
        }
    }
}
