package org.chordwise.cli;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.chordwise.distributed.Cluster;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every command line of a release is still accepted. One whose input is ABSENT must get as far as missing that file,
 * which spares a solve or a cluster for each option. Every other must succeed.
 */
class ReleasedFlagsTest {
    private static final String CLUSTER_NAME = "released";
    private static final String ABSENT_FILE = "absent-input";

    @TempDir
    static Path folder;

    /** What --join names, so that no line points at a port that is not this test's. */
    private static Cluster cluster;

    @BeforeAll
    static void start() throws IOException {
        Files.writeString(folder.resolve("parameters"), "maxiter=100\n");
        cluster = Cluster.builder().name(CLUSTER_NAME).listenOn("127.0.0.1", 0).start();
    }

    @AfterAll
    static void stop() {
        cluster.close();
    }

    @ParameterizedTest
    @MethodSource("org.chordwise.cli.ReleasedFolder#all")
    void everyListedLineIsAccepted(ReleasedFolder release) throws IOException {
        assertAll(release.listing("flags.txt").stream().map(line -> () -> assertAccepted(release, line)));
    }

    /** Were the file missed first, the lines with ABSENT would pass whatever their options. */
    @Test
    void aRefusalComesBeforeTheInputIsMissed() {
        for (String command : List.of("solve", "inspect", "maxcut", "theta", "bisect", "partition")) {
            for (String option : List.of("--no-such-option", "--method", "--format", "--rows", "--dx")) {
                Commands.Result result = Commands.run("", command, folder.resolve(ABSENT_FILE), option + "=unknown");
                assertEquals(2, result.code(), result.err());
                assertFalse(missesOnlyItsInput(result), command + " " + option);
            }
        }
    }

    private static void assertAccepted(ReleasedFolder release, String line) throws IOException, InterruptedException {
        Object[] words = Arrays.stream(line.split(" ", -1))
                .map(word -> valueOf(release.resolve(word)))
                .toArray();
        if (line.startsWith("member ") && !line.endsWith("--help")) {
            assertMemberJoins(line, words);
            return;
        }
        Commands.Result result = Commands.run(Commands.PAIR, words);
        assertTrue(
                line.contains(" ABSENT") ? missesOnlyItsInput(result) : result.code() == 0,
                line + " gave exit code " + result.code() + " and " + result.err());
    }

    private static boolean missesOnlyItsInput(Commands.Result result) {
        return result.code() == 2
                && result.err().contains(ABSENT_FILE)
                && !result.err().contains("--help");
    }

    private static void assertMemberJoins(String line, Object[] words) throws IOException, InterruptedException {
        Process member = Commands.process(words).start();
        try {
            String greeting = member.inputReader(StandardCharsets.UTF_8).readLine();
            assertTrue(greeting != null && greeting.contains("with 2 in the cluster"), line + " printed " + greeting);
        } finally {
            member.destroyForcibly().waitFor();
        }
    }

    private static Object valueOf(String word) {
        return switch (word) {
            case "ABSENT" -> folder.resolve(ABSENT_FILE);
            case "OUT" -> folder.resolve("out");
            case "FILE" -> folder.resolve("parameters");
            case "N", "K" -> 2;
            case "T", "X", "VALUE", "SECONDS" -> 0.5;
            case "MB" -> 1000;
            case "NAME" -> CLUSTER_NAME;
            case "ADDRESS" -> "127.0.0.1";
            case "PORT" -> 0;
            case "HOST:PORT" -> cluster.address();
            default -> word;
        };
    }
}
