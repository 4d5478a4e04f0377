package org.chordwise.distributed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class WaitingTest {
    @Test
    void aWaitThatStartsAwakeGoesToSleepAndStillGetsItsMessage() throws InterruptedException {
        Mailbox mailbox = new Mailbox(new Transport.Key(new UUID(0, 0), 0));
        mailbox.stayAwake(true);
        Tag tag = new Tag(1, Tag.Kind.DONE, 1, 0);
        CompletableFuture<Tag> taken = new CompletableFuture<>();
        Thread waiter = new Thread(
                () -> taken.complete(mailbox.take(tag::equals, () -> {}).tag()));
        waiter.start();
        ClusterTest.await(() -> waiter.getState() == Thread.State.TIMED_WAITING);
        mailbox.put(tag, Body.EMPTY);
        assertEquals(tag, taken.join());
    }

    @Test
    void membersThatShareTheirCoresDoNotStayAwake() throws InterruptedException {
        int cores = Runtime.getRuntime().availableProcessors();
        List<Transport> members = Meshes.of(Secret.NONE, 1, 1);
        try (Transport caller = members.get(0)) {
            assertTrue(Survey.hasCoresToItself(caller, List.of(), cores));
            assertFalse(Survey.hasCoresToItself(caller, caller.workers(), cores));
        } finally {
            members.forEach(Transport::close);
        }
    }
}
