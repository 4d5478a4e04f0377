package org.chordwise.server.internal.queue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.chordwise.server.internal.common.Json;
import org.chordwise.server.settings.Settings;
import org.jspecify.annotations.Nullable;

/** One run of the command line, in a process of its own. It can be stopped from any thread, even before it starts. */
final class Child {
    /** More than any report. */
    private static final int MOST_OUTPUT_BYTES = 16 << 20;

    private static final int LONGEST_LINE = 4000;
    private static final String PREFIX = "chordwise: ";

    /** Solves yield the cores to the server, so that the page stays quick. */
    private static final Path NICE = Path.of("/usr/bin/nice");

    /**
     * How a run ended.
     *
     * @param report what it printed, if that is a JSON object
     * @param complaint its last message that was no note or warning
     */
    record Exit(int code, @Nullable String report, @Nullable String complaint) {
        /** Whether a hang-up, Ctrl-C or a plain kill ended it. */
        boolean wasSignalled() {
            return code == 128 + 1 || code == 128 + 2 || code == 128 + 15;
        }

        String cause() {
            if (code == 128 + 9) {
                return "The solver was killed, most likely because the machine ran out of memory.";
            }
            if (complaint != null && complaint.startsWith("out of memory")) {
                return "The solver ran out of memory. Run it again with a higher memory limit.";
            }
            return complaint != null && code <= 2 ? complaint : "The solver crashed, with the exit code " + code + ".";
        }
    }

    private @Nullable ProcessHandle process;
    private boolean stopped;

    /**
     * Runs the command to its end. Its input stays open, so that it can tell when the server dies. Its messages come through a
     * pipe, so that they arrive even when the disk is full.
     *
     * @param log takes each line of its standard error
     */
    Exit run(List<String> command, Path folder, long heapBytes, Consumer<String> log) throws IOException {
        Process started = start(command, folder, heapBytes);
        try (InputStream out = started.getInputStream();
                BufferedReader errors = started.errorReader(StandardCharsets.UTF_8)) {
            FutureTask<byte[]> output = new FutureTask<>(() -> {
                byte[] kept = out.readNBytes(MOST_OUTPUT_BYTES);
                out.transferTo(OutputStream.nullOutputStream());
                return kept;
            });
            new Thread(output, "chordwise-output").start();
            String complaint = null;
            for (String line = errors.readLine(); line != null; line = errors.readLine()) {
                String shown = line.substring(0, Math.min(line.length(), LONGEST_LINE));
                log.accept(shown);
                if (shown.startsWith(PREFIX)
                        && !shown.startsWith(PREFIX + "note:")
                        && !shown.startsWith(PREFIX + "warning:")) {
                    complaint = shown.substring(PREFIX.length());
                }
            }
            return new Exit(started.waitFor(), report(output.get()), complaint);
        } catch (InterruptedException | ExecutionException e) {
            throw new IOException("its output could not be read", e);
        } finally {
            started.destroyForcibly();
        }
    }

    private synchronized Process start(List<String> command, Path folder, long heapBytes) throws IOException {
        List<String> words = new ArrayList<>(Files.isExecutable(NICE) ? List.of(NICE.toString()) : List.of());
        words.addAll(command);
        ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
        builder.environment().remove(Settings.Mail.PASSWORD_VARIABLE);
        builder.environment().put("LC_MESSAGES", "C");
        builder.environment()
                .put("CHORDWISE_JAVA_OPTIONS", "-Xmx" + heapBytes / 1_000_000 + "m -XX:-CreateCoredumpOnCrash");
        Process started = builder.start();
        process = started.toHandle();
        if (stopped) {
            process.destroy();
        }
        try {
            Files.writeString(Path.of("/proc/" + started.pid() + "/oom_score_adj"), "1000");
        } catch (IOException e) {
            // Only Linux can be told to kill a solve, and not the server, when memory runs out.
        }
        return started;
    }

    private static @Nullable String report(byte[] output) {
        try {
            JsonNode report = Json.MAPPER.readTree(output);
            return report.isObject() ? report.toString() : null;
        } catch (IOException e) {
            return null; // a crashed JVM prints its own words there
        }
    }

    /** Asks the command to end, which then writes its best point. */
    synchronized void stop() {
        stopped = true;
        if (process != null) {
            process.destroy();
        }
    }

    synchronized void kill() {
        stopped = true;
        family().toList().forEach(ProcessHandle::destroyForcibly);
    }

    /** The memory that the command and its local members hold, or 0 where the system does not tell. */
    synchronized long residentBytes() {
        return family().mapToLong(Child::residentBytes).sum();
    }

    private Stream<ProcessHandle> family() {
        return process == null || !process.isAlive()
                ? Stream.empty()
                : Stream.concat(process.descendants(), Stream.of(process));
    }

    private static long residentBytes(ProcessHandle process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("RssAnon:"))
                    .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException e) {
            return 0;
        }
    }
}
