package org.chordwise.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program that was built against a release still builds and links. */
class ReleasedApiTest {
    @ParameterizedTest
    @MethodSource("org.chordwise.cli.ReleasedFolder#all")
    void theClassesOfferEveryListedLine(ReleasedFolder release) throws IOException {
        assertEquals("", String.join("\n", ReleasedApi.breaks(release.listing("api.txt"), ReleasedApi.today())));
    }

    @ParameterizedTest
    @MethodSource("org.chordwise.cli.ReleasedFolder#all")
    void theArtifactsKeepTheirIdsAndModuleNames(ReleasedFolder release) throws IOException {
        List<String> today = ReleasedArtifacts.today();
        assertEquals(
                List.of(),
                release.listing("artifacts.txt").stream()
                        .filter(line -> !today.contains(line))
                        .toList());
    }
}
