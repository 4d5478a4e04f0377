package org.chordwise.distributed;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chordwise.MemberReport;
import org.chordwise.ProblemTooLargeException;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.memory.Bytes;
import org.chordwise.linalg.parallel.StopSignal;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.spi.newton.Distribution;
import org.jspecify.annotations.Nullable;

/** The caller's side of a solve. It forms the team, gives it commands, takes part as rank 0, and notices who is lost. */
final class Coordinator implements AutoCloseable {
    /** A command that takes this many times its prediction, beyond the patience, has hung. */
    private static final double SLOWNESS = 20;

    /** A member that has been lost so often in one solve is not used again when it comes back. */
    private static final int MOST_LOSSES = 3;

    /** A member's heap holds the problem at least so many times over: as it arrives, while it is built, and built. */
    private static final int COPIES_OF_PROBLEM = 3;

    /** A command was given up. The team must be formed again before the next. */
    static final class TeamBroken extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final Transport transport;
    private final Mailbox mailbox;
    private final Work work;
    private final Distribution.Caller caller;

    /** Members that were told of this solve, those that are known to have its problem, and those that failed it. */
    private final Set<Peer> invited = new HashSet<>();

    private final Set<Peer> informed = new HashSet<>();
    private final Set<Peer> excluded = new HashSet<>();
    private final Map<UUID, Integer> losses = new HashMap<>();
    private Team team = new Team(0, List.of());
    private Work.@Nullable Part part;
    private final Shares shares = new Shares();
    private Division division = new Division(new double[] {1}, Keeping.SPREAD);
    private boolean sharesHaveChanged;
    private int formation;
    private int serial;
    private double allowedSeconds;

    Coordinator(Transport transport, Work work, Distribution.Caller caller) {
        this.transport = transport;
        this.work = work;
        this.caller = caller;
        mailbox = transport.newSolve();
        allowedSeconds = transport.settings.patience() + SLOWNESS * work.commandSeconds();
    }

    /** That of the team as it was last formed. */
    Division division() {
        return division;
    }

    List<Peer> others() {
        return team.others();
    }

    /** How often the team has been formed. */
    int formation() {
        return formation;
    }

    boolean isBroken() {
        return part == null;
    }

    Work.Part ownPart() {
        return Objects.requireNonNull(part);
    }

    private List<UUID> ids() {
        return Stream.concat(Stream.of(transport.id), team.others().stream().map(link -> link.id))
                .toList();
    }

    /** Takes the work that each rank has done, and its seconds. The next {@link #gather} divides by them, if that pays. */
    void learn(double[] done, double[] seconds) {
        sharesHaveChanged |= shares.learn(ids(), division.shares(), done, seconds);
    }

    /** A member's part follows its speed, unless one of them lacks the memory for that. */
    private Division divide(int ownThreads) {
        double[] speeds = DoubleStream.concat(
                        DoubleStream.of(shares.of(
                                transport.id,
                                Math.min(ownThreads, Runtime.getRuntime().availableProcessors()))),
                        team.others().stream()
                                .mapToDouble(link -> shares.of(
                                        link.id,
                                        Math.min(
                                                link.status().threads(),
                                                link.status().cores()))))
                .toArray();
        Division bySpeed = new Division(speeds, work.keeping(team.others()));
        boolean fits = (bySpeed.gathered()
                        || bySpeed.part(0) <= 1.0 / team.size()
                        || caller.fits(work.bytes(ownThreads, bySpeed.part(0))))
                && IntStream.range(1, team.size()).allMatch(rank -> {
                    MemberStatus member = team.link(rank).status();
                    return work.bytes(member.threads(), bySpeed.part(rank)) <= (double) member.memoryBytes();
                });
        return fits ? bySpeed : new Division(Doubles.filled(team.size(), 1), bySpeed.keeping());
    }

    private synchronized List<Peer> available() {
        List<Peer> links = transport.workers();
        for (Peer link : links) {
            if (!MemberConfig.VERSION.equals(link.status().version())) {
                throw new ClusterException(link.name() + " runs Chordwise "
                        + link.status().version() + ", and the caller runs " + MemberConfig.VERSION);
            }
        }
        return links.stream()
                .filter(link -> !excluded.contains(link) && losses.getOrDefault(link.id, 0) < MOST_LOSSES)
                .toList();
    }

    /** Forms the team again if it is broken, if a member has come or gone, or if the shares have changed. Returns whether it did. */
    boolean gather(Worker worker) {
        List<Peer> others = available();
        if (part != null && others.equals(team.others()) && !sharesHaveChanged) {
            return false;
        }
        dropPart();
        leaveOut(team.gone(), "has left");
        team = new Team(0, others);
        mailbox.stayAwake(Survey.hasCoresToItself(transport, others, worker.threads()));
        formation++;
        sharesHaveChanged = false;
        division = divide(worker.threads());
        double needed = work.bytes(worker.threads(), division.part(0));
        if (serial > 0 && !caller.fits(needed)) {
            throw new ProblemTooLargeException("only " + team.size() + " members are left", needed);
        }
        Packer header = new Packer().putInt(team.size());
        ids().forEach(header::putId);
        division.write(header);
        Body brief = header.body();
        Body full = informed.containsAll(others) ? brief : brief.then(problem());
        invited.addAll(others);
        command(
                Tag.Kind.JOIN,
                rank -> informed.contains(team.link(rank)) ? brief : full,
                (exchange, answer) -> part = work.part(0, division, worker));
        informed.addAll(others);
        return true;
    }

    private Body problem() {
        Packer out = new Packer();
        work.write(out);
        Body problem = out.body();
        double needed = (double) COPIES_OF_PROBLEM * (double) problem.bytes();
        for (Peer link : team.others()) {
            if (needed > (double) link.status().heapBytes()) {
                throw new ClusterException(link.name() + " cannot take part: the problem needs at least "
                        + Bytes.format(needed) + " of its Java heap, which has "
                        + Bytes.format((double) link.status().heapBytes()));
            }
        }
        return problem;
    }

    /** Runs a command on the whole team, and returns each rank's answer. */
    List<Unpacker> run(Tag.Kind kind, Body arguments, Worker worker) {
        return run(kind, rank -> arguments, worker);
    }

    /** The same, with arguments by rank. */
    List<Unpacker> run(Tag.Kind kind, IntFunction<Body> arguments, Worker worker) {
        return command(
                kind,
                arguments,
                (exchange, answer) -> ownPart().run(kind, new Unpacker(arguments.apply(0)), answer, exchange, worker));
    }

    /** The same, with the caller's own part as given. */
    List<Unpacker> command(Tag.Kind kind, IntFunction<Body> arguments, BiConsumer<Exchange, Packer> ownPart) {
        mailbox.begin(++serial);
        Set<Peer> silent = new HashSet<>(team.others());
        StopSignal deadline = new StopSignal(allowedSeconds);
        Exchange exchange =
                new Exchange(mailbox, team, serial, () -> watch(deadline, kind == Tag.Kind.JOIN ? silent : Set.of()));
        try {
            for (int rank = 1; rank < team.size(); rank++) {
                exchange.send(rank, kind, rank, 0, arguments.apply(rank));
            }
            Packer own = new Packer();
            ownPart.accept(exchange, own);
            List<Unpacker> answers = new ArrayList<>(Collections.nCopies(team.size(), new Unpacker(own.body())));
            caller.addReport(transport.id.toString(), exchange.report());
            while (!silent.isEmpty()) {
                Mailbox.Received answer = Objects.requireNonNull(exchange.receiveAny(Set.of(Tag.Kind.DONE), true));
                Peer link = team.link(answer.tag().first());
                silent.remove(link);
                answers.set(answer.tag().first(), opened(link, answer.body()));
            }
            return answers;
        } catch (TeamBroken e) {
            dropPart();
            throw e;
        }
    }

    /** Every answer starts with its member's report. */
    private Unpacker opened(Peer link, Body answer) {
        Unpacker in = new Unpacker(answer);
        caller.addReport(
                link.id.toString(),
                new MemberReport(in.getLong(), in.getLong(), in.getLong(), in.getLong() + answer.bytes()));
        return in;
    }

    /**
     * One member that hangs holds up all the others, so a missed deadline blames nobody. A join needs no peer, and those
     * who miss that too are the ones to leave out.
     */
    private synchronized void watch(StopSignal deadline, Set<Peer> toBlame) {
        caller.checkStop();
        if (mailbox.closed()) {
            throw new ClusterException("The caller's member was closed during the solve");
        }
        Mailbox.Received complaint =
                mailbox.poll(tag -> tag.kind() == Tag.Kind.FAULT || tag.kind() == Tag.Kind.REFUSAL);
        if (complaint != null) {
            Unpacker in = new Unpacker(complaint.body());
            UUID id = in.getId();
            String cause = in.getText();
            List<Peer> named =
                    team.others().stream().filter(link -> link.id.equals(id)).toList();
            if (complaint.tag().kind() == Tag.Kind.REFUSAL) {
                throw new ClusterException(
                        (named.isEmpty() ? "The caller" : named.get(0).name()) + " cannot take part: " + cause);
            }
            leaveOut(team.gone(), "has left");
            throw lose(named, cause);
        }
        if (!team.gone().isEmpty()) {
            throw lose(team.gone(), "has left");
        }
        if (deadline.secondsLeft() < 0) {
            allowedSeconds *= toBlame.isEmpty() ? 1.5 : 1;
            throw lose(toBlame, "does not answer");
        }
    }

    private TeamBroken lose(Collection<Peer> members, String cause) {
        leaveOut(members, cause);
        return new TeamBroken();
    }

    private synchronized void leaveOut(Collection<Peer> members, String cause) {
        for (Peer link : members) {
            if (excluded.add(link)) {
                losses.merge(link.id, 1, Integer::sum);
                caller.warn(link.name() + " " + cause + ", so the others take over its share");
            }
        }
    }

    private void dropPart() {
        if (part != null) {
            part.close();
            part = null;
        }
    }

    @Override
    public void close() {
        dropPart();
        invited.forEach(
                link -> link.send(new Message(mailbox.key, new Tag(serial + 1, Tag.Kind.END, 0, 0), Body.EMPTY)));
        transport.end(mailbox);
    }
}
