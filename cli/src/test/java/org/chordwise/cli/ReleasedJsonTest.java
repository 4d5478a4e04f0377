package org.chordwise.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A script that reads a release's JSON still finds every key, type and name. */
class ReleasedJsonTest {
    @ParameterizedTest
    @MethodSource("org.chordwise.cli.ReleasedFolder#all")
    void everyListedKeyIsPrintedWithItsType(ReleasedFolder release) throws IOException {
        List<String> lost = new ArrayList<>();
        String command = "";
        Set<String> printed = Set.of();
        for (String line : release.listing("json.txt")) {
            if (line.startsWith(ReleasedJson.PROMPT)) {
                command = line.substring(ReleasedJson.PROMPT.length());
                printed = ReleasedJson.facts(release, command);
            } else if (!printed.contains(line)) {
                lost.add(command + " lost " + line);
            }
        }
        assertEquals("", String.join("\n", lost));
    }
}
