package org.chordwise.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/**
 * Pins the checked-out commit as a release. Its name keeps it out of the usual run of the tests, so ask for it:
 *
 * <pre>
 * scripts/test -Dtest=ReleasedFolderWriter -Dsurefire.failIfNoSpecifiedTests=false -Drelease=COMMIT
 * </pre>
 */
class ReleasedFolderWriter {
    @Test
    void write() throws IOException {
        String commit = System.getProperty("release");
        assertNotNull(commit, "Name the release with -Drelease=COMMIT");
        ReleasedFolder release = new ReleasedFolder(ReleasedFolder.ROOT.resolve(commit));
        assertFalse(
                Files.exists(release.path()), release + " is pinned already, and a later build must not rewrite it");

        Files.createDirectories(release.path());
        ReleasedProblems.write(release);
        Files.write(release.file("points.jsonl"), ReleasedPointWriter.write(release));
        Files.write(release.file("api.txt"), ReleasedApi.today());
        Files.write(release.file("artifacts.txt"), ReleasedArtifacts.documented());
        Files.write(release.file("flags.txt"), ReleasedFlags.today());
        Files.write(release.file("json.txt"), ReleasedJson.today(release));
    }
}
