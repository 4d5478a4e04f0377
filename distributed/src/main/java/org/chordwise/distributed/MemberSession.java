package org.chordwise.distributed;

import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.chordwise.MemberReport;
import org.chordwise.ProblemTooLargeException;
import org.chordwise.linalg.memory.Bytes;
import org.chordwise.linalg.memory.MemoryAccount;
import org.chordwise.linalg.parallel.StopSignal;
import org.chordwise.linalg.parallel.ThreadPool;
import org.chordwise.linalg.parallel.Worker;
import org.jspecify.annotations.Nullable;

/** Works on this member for one solve of another, until that ends or its caller leaves, and then frees what it held. */
final class MemberSession implements Runnable {
    /** Unwinds a command that nobody waits for any more. */
    private static final class Abandoned extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** Unwinds a command that needs a member which this one cannot reach. */
    private static final class Unreachable extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final UUID member;

        Unreachable(UUID member) {
            this.member = member;
        }
    }

    private final Transport transport;
    private final Mailbox mailbox;
    private final Peer caller;
    private @Nullable Work work;
    private Work.@Nullable Part part;
    private Team team = new Team(0, List.of());

    MemberSession(Transport transport, Mailbox mailbox, Peer caller) {
        this.transport = transport;
        this.mailbox = mailbox;
        this.caller = caller;
    }

    @Override
    public void run() {
        try (ThreadPool worker = new ThreadPool(transport.settings.threads(), StopSignal.unlimited())) {
            while (true) {
                serve(mailbox.take(tag -> tag.kind().isCommand(), this::requireCaller), worker);
            }
        } catch (Abandoned e) {
            System.getLogger("org.chordwise")
                    .log(System.Logger.Level.DEBUG, "A solve has ended, or its caller has left");
        } finally {
            dropPart();
            if (work != null) {
                work.close();
            }
            transport.end(mailbox);
        }
    }

    private void requireCaller() {
        if (mailbox.closed()) {
            throw new Abandoned();
        }
    }

    /** The caller keeps the deadline. When it passes, a later command or the end of the solve calls this one off. */
    private void requireWanted(Tag command) {
        requireCaller();
        if (mailbox.overtaken(command.serial())) {
            throw new Abandoned();
        }
    }

    private void serve(Mailbox.Received command, Worker worker) {
        Tag tag = command.tag();
        try {
            requireWanted(tag);
            mailbox.begin(tag.serial());
            transport.observer.accept(tag.kind());
            Unpacker arguments = new Unpacker(command.body());
            if (tag.kind() == Tag.Kind.JOIN) {
                join(arguments, tag, worker);
            }
            Exchange exchange = new Exchange(mailbox, team, tag.serial(), () -> {
                requireWanted(tag);
                if (!team.gone().isEmpty()) {
                    throw new Unreachable(team.gone().get(0).id);
                }
            });
            Packer answer = new Packer();
            if (tag.kind() != Tag.Kind.JOIN) {
                Objects.requireNonNull(part, "a command before the problem")
                        .run(tag.kind(), arguments, answer, exchange, worker);
            }
            MemberReport report = exchange.report();
            Packer counts = new Packer()
                    .putLong(report.work())
                    .putLong(report.columns())
                    .putLong(report.schurBytes())
                    .putLong(report.sentBytes());
            answer(tag, Tag.Kind.DONE, counts.body().then(answer.body()));
        } catch (Abandoned e) {
            requireCaller();
        } catch (Unreachable e) {
            complain(
                    tag,
                    Tag.Kind.FAULT,
                    e.member,
                    "is out of reach of " + transport.status().address());
        } catch (ClusterException | ProblemTooLargeException e) {
            complain(tag, Tag.Kind.REFUSAL, transport.id, String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            complain(tag, Tag.Kind.REFUSAL, transport.id, outOfMemory());
        } catch (RuntimeException e) {
            complain(tag, Tag.Kind.FAULT, transport.id, "failed: " + e);
        }
    }

    static String outOfMemory() {
        return "it ran out of memory, with a Java heap of "
                + Bytes.format((double) Runtime.getRuntime().maxMemory());
    }

    private void complain(Tag command, Tag.Kind kind, UUID atFault, String cause) {
        answer(command, kind, new Packer().putId(atFault).putText(cause).body());
    }

    /** The caller has put this member's rank into the command's tag. */
    private void answer(Tag command, Tag.Kind kind, Body body) {
        caller.send(new Message(mailbox.key, new Tag(command.serial(), kind, command.first(), 0), body));
    }

    private void join(Unpacker arguments, Tag command, Worker worker) {
        dropPart();
        List<UUID> ids = arguments.getList(arguments::getId);
        Division division = Division.read(arguments);
        Unpacker.require(
                ids.contains(transport.id) && ids.size() == division.members(), "this member is not in the team");
        Work known = work != null ? work : Work.read(arguments);
        work = known;
        team = new Team(
                ids.indexOf(transport.id),
                ids.stream()
                        .filter(id -> !id.equals(transport.id))
                        .map(id -> awaitLink(id, command))
                        .toList());
        mailbox.stayAwake(Survey.hasCoresToItself(transport, team.others(), worker.threads()));
        requireMemory(transport, known.bytes(worker.threads(), division.part(team.rank())));
        part = known.part(team.rank(), division, worker);
    }

    static void requireMemory(Transport transport, double needed) {
        MemoryAccount memory = MemoryAccount.ofMachine(transport.settings.memory());
        if (!memory.fits(needed)) {
            throw new ClusterException("its share would need " + Bytes.format(needed) + " of memory, and it has "
                    + Bytes.format((double) memory.limit()));
        }
    }

    /** A member that has just joined may have reached the caller first. */
    private Peer awaitLink(UUID id, Tag command) {
        StopSignal deadline = new StopSignal(transport.settings.patience() / 2);
        while (transport.link(id).isEmpty() && deadline.secondsLeft() > 0) {
            requireWanted(command);
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
        }
        return transport.link(id).orElseThrow(() -> new Unreachable(id));
    }

    private void dropPart() {
        if (part != null) {
            part.close();
            part = null;
        }
    }
}
