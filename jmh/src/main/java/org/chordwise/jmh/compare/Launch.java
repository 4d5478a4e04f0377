package org.chordwise.jmh.compare;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.chordwise.spi.text.Decimals;

/** One process that has ended: its time, its peak memory as last seen, what it printed, and whether it was stopped. */
public record Launch(double seconds, double megabytes, String output, boolean stopped) {
    private static final int POLL_MILLISECONDS = 10;

    static Launch of(List<String> command, Path folder, double limit) throws IOException, InterruptedException {
        Path output = folder.resolve("output");
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        double peak = 0;
        boolean stopped = false;
        try {
            while (!stopped && !process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                peak = Math.max(peak, megabytes(process.pid(), "VmHWM"));
                stopped = (System.nanoTime() - start) * 1e-9 > limit;
            }
        } finally {
            process.destroyForcibly().waitFor();
        }
        return new Launch(
                (System.nanoTime() - start) * 1e-9,
                peak,
                Files.readString(output, StandardCharsets.ISO_8859_1),
                stopped);
    }

    /** A size in Linux's status of a process, in units of 2²⁰ bytes, or 0 where there is none. */
    public static double megabytes(long process, String field) {
        try {
            Matcher size = Pattern.compile(field + ":\\s*(\\d+)")
                    .matcher(Files.readString(Path.of("/proc", Long.toString(process), "status")));
            return size.find() ? Double.parseDouble(size.group(1)) / 1024 : 0;
        } catch (IOException e) {
            return 0;
        }
    }

    /** The numbers in the first group of every match. */
    DoubleStream numbers(String pattern) {
        return Pattern.compile(pattern)
                .matcher(output)
                .results()
                .flatMap(match -> Arrays.stream(match.group(1).strip().split("[\\s,]+", -1)))
                .mapToDouble(Decimals::parse);
    }
}
