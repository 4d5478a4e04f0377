package org.chordwise.distributed;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.chordwise.exact.spi.RemoteWorkers;
import org.chordwise.linalg.parallel.StopSignal;
import org.jspecify.annotations.Nullable;

/** The caller's side of an exact search: one worker for each thread of each other member. A member that fails is not asked again, unless it connects anew. */
final class SearchLinks implements RemoteWorkers {
    private final Transport transport;
    private final byte[] problem;
    private final Consumer<String> warn;

    private final Set<Peer> known = new HashSet<>();

    SearchLinks(Transport transport, byte[] problem, Consumer<String> warn) {
        this.transport = transport;
        this.problem = problem;
        this.warn = warn;
    }

    @Override
    public String caller() {
        return "caller";
    }

    @Override
    public List<RemoteWorkers.Link> newcomers() {
        List<RemoteWorkers.Link> added = new ArrayList<>();
        for (var member : transport.workers()) {
            for (int left = known.add(member) ? member.status().threads() : 0; left > 0; left--) {
                added.add(new MemberThread(member));
            }
        }
        return added;
    }

    private final class MemberThread implements RemoteWorkers.Link {
        private final Peer member;
        private final Mailbox mailbox = transport.newSolve();
        private int serial;

        MemberThread(Peer member) {
            this.member = member;
        }

        @Override
        public String member() {
            return member.id.toString();
        }

        @Override
        public boolean open(BooleanSupplier givesUp) {
            String version = member.status().version();
            if (!MemberConfig.VERSION.equals(version)) {
                lose("runs Chordwise " + version + ", and the caller runs " + MemberConfig.VERSION);
                return false;
            }
            return ask(Tag.Kind.SEARCH, problem, 0, givesUp) != null;
        }

        @Override
        public byte @Nullable [] run(byte[] job, double seconds, BooleanSupplier givesUp) {
            return ask(Tag.Kind.SUBTREE, job, seconds, givesUp);
        }

        private byte @Nullable [] ask(Tag.Kind kind, byte[] body, double seconds, BooleanSupplier givesUp) {
            StopSignal deadline = new StopSignal(transport.settings.patience() + seconds);
            member.send(new Message(
                    mailbox.key,
                    new Tag(++serial, kind, 0, 0),
                    new Packer().putBytes(body).body()));
            Mailbox.Received answer = mailbox.takeUnless(
                    tag -> tag.kind() == Tag.Kind.FAULT || tag.serial() == serial,
                    () -> givesUp.getAsBoolean() || hasLeft() || deadline.secondsLeft() < 0);
            if (answer != null && answer.tag().kind() == Tag.Kind.DONE) {
                return new Unpacker(answer.body()).getBytes();
            }
            if (answer != null) {
                Unpacker complaint = new Unpacker(answer.body());
                complaint.getId();
                lose("failed: " + complaint.getText());
            } else if (!givesUp.getAsBoolean()) {
                lose(hasLeft() ? "has left" : "does not answer");
            }
            return null;
        }

        private boolean hasLeft() {
            return mailbox.closed() || !member.isOpen();
        }

        private void lose(String cause) {
            warn.accept(member.name() + " " + cause + ", so the others take over its share");
        }

        @Override
        public void close() {
            member.send(new Message(mailbox.key, new Tag(serial + 1, Tag.Kind.END, 0, 0), Body.EMPTY));
            transport.end(mailbox);
        }
    }
}
