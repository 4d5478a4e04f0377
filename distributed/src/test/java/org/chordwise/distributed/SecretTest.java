package org.chordwise.distributed;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.chordwise.InvalidInputException;
import org.chordwise.Method;
import org.chordwise.Solution;
import org.junit.jupiter.api.Test;

class SecretTest {
    private static final Secret SECRET = secret("the secret of this test");

    private static Secret secret(String text) {
        return new Secret(text.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void membersWithTheSecretSolveAndOthersGetNothing() throws InterruptedException {
        List<Transport> members = Meshes.of(SECRET, 1, 1);
        Transport caller = members.get(0);
        for (Secret other : List.of(Secret.NONE, secret("the secret of another test"))) {
            try (Transport stranger = Meshes.member(other, 1, sentence -> {})) {
                int before = caller.troubles().size();
                stranger.switchboard.dial(caller.switchboard.address());
                caller.switchboard.dial(stranger.switchboard.address());
                ClusterTest.await(() -> caller.troubles().size() == before + 2);
                assertTrue(caller.troubles().stream().anyMatch(trouble -> trouble.contains("secret")));
                Solution solution =
                        Meshes.solver(caller, Method.COMPLETION).build().solve(Cycles.cut(21));
                Cycles.assertSolved(21, solution);
                assertEquals(2, solution.members().size());
                assertEquals(List.of(), stranger.links());
            }
        }
        members.forEach(Transport::close);
    }

    @Test
    void aFrameOpensOnlyUnchangedAndInItsTurn() throws IOException {
        byte[] key = SECRET.derive("test");
        byte[] plain = "a row of the problem".getBytes(StandardCharsets.UTF_8);
        byte[] sealed = new byte[plain.length + Seal.TAG_BYTES];
        new Seal(key).close(plain, sealed);
        assertFalse(new String(sealed, StandardCharsets.ISO_8859_1).contains("problem"));

        Seal receiver = new Seal(key);
        byte[] opened = new byte[plain.length];
        receiver.open(sealed, opened);
        assertArrayEquals(plain, opened);
        assertThrows(IOException.class, () -> receiver.open(sealed, opened), "replayed");
        assertThrows(IOException.class, () -> new Seal(SECRET.derive("other")).open(sealed, opened));
        sealed[3] ^= 1;
        assertThrows(IOException.class, () -> new Seal(key).open(sealed, opened), "changed");
    }

    @Test
    void anInvitationWithoutTheSecretIsDropped() {
        Invitation.Terms terms = new Invitation.Terms(new UUID(1, 2), "127.0.0.1", 5801, true);
        assertEquals(Optional.of(terms), Invitation.of(terms, SECRET).open(SECRET));
        assertEquals(Optional.empty(), Invitation.of(terms, Secret.NONE).open(SECRET));
    }

    @Test
    void aShortSecretIsRefused() {
        assertThrows(InvalidInputException.class, () -> Cluster.builder().secret(new byte[15]));
    }
}
