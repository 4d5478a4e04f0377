package org.chordwise.distributed;

import java.io.IOException;
import org.chordwise.exact.spi.SubtreeWorker;
import org.jspecify.annotations.Nullable;

/** Works on one thread of this member for another's exact search, until that ends or its caller leaves. */
final class SearchSession implements Runnable {
    private final Transport transport;
    private final Mailbox mailbox;

    private final Peer caller;

    SearchSession(Transport transport, Mailbox mailbox, Peer caller) {
        this.caller = caller;
        this.transport = transport;
        this.mailbox = mailbox;
    }

    @Override
    public void run() {
        Mailbox.Received command = next();
        try {
            if (command != null) {
                serve(command);
            }
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            String cause = e instanceof OutOfMemoryError
                    ? MemberSession.outOfMemory()
                    : e instanceof ClusterException ? String.valueOf(e.getMessage()) : e.toString();
            answer(0, Tag.Kind.FAULT, new Packer().putId(transport.id).putText(cause));
        } finally {
            transport.end(mailbox);
        }
    }

    private void serve(Mailbox.Received first) throws IOException {
        try (SubtreeWorker worker = new SubtreeWorker(new Unpacker(first.body()).getBytes(), mailbox::closed)) {
            MemberSession.requireMemory(transport, worker.bytes() * transport.settings.threads());
            answer(first.tag().serial(), Tag.Kind.DONE, new Packer().putBytes(new byte[0]));
            for (Mailbox.Received job = next(); job != null; job = next()) {
                transport.observer.accept(job.tag().kind());
                answer(
                        job.tag().serial(),
                        Tag.Kind.DONE,
                        new Packer().putBytes(worker.run(new Unpacker(job.body()).getBytes())));
            }
        }
    }

    private Mailbox.@Nullable Received next() {
        return mailbox.takeUnless(tag -> tag.kind().isCommand(), mailbox::closed);
    }

    private void answer(int serial, Tag.Kind kind, Packer body) {
        caller.send(new Message(mailbox.key, new Tag(serial, kind, 0, 0), body.body()));
    }
}
