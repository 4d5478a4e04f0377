package org.chordwise.jmh;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.chordwise.jmh.compare.Peer;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the suites, and prints each kernel's time and its rate as a share of dgemm's in the same run. */
public final class Suites {
    private static final String REFERENCE = "DenseKernels.dgemm";

    private Suites() {}

    /** Takes "--full" or "--once", and a pattern for the names of the benchmarks. */
    public static void main(String[] arguments) throws RunnerException {
        List<String> patterns = new ArrayList<>(List.of(arguments));
        boolean full = patterns.remove("--full");
        boolean once = patterns.remove("--once");
        TimeValue length = TimeValue.milliseconds(once ? 1 : full ? 2000 : 500);
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(patterns.isEmpty() ? ".*" : REFERENCE + "|" + String.join("|", patterns))
                .forks(once ? 0 : full ? 2 : 1)
                .warmupIterations(once ? 0 : 4)
                .measurementIterations(full ? 5 : once ? 1 : 2)
                .warmupTime(length)
                .measurementTime(length)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        if (!Peer.CSDP.isInstalled()) {
            options.exclude("csdp");
        }
        print(new Runner(options.build()).run());
    }

    private static void print(Collection<RunResult> results) {
        double reference = results.stream()
                .filter(result -> name(result).equals(REFERENCE))
                .mapToDouble(Suites::rate)
                .findFirst()
                .orElseThrow();
        System.out.printf(Locale.ROOT, "%-48s %10s %8s %9s%n", "benchmark", "ms", "GFLOPS", "of dgemm");
        for (RunResult result : results) {
            System.out.printf(
                    Locale.ROOT,
                    "%-48s %10.3f",
                    name(result),
                    1e3 / result.getPrimaryResult().getScore());
            System.out.println(
                    rate(result) > 0
                            ? String.format(
                                    Locale.ROOT, " %8.2f %8.1f%%", rate(result) / 1e9, 100 * rate(result) / reference)
                            : "");
        }
    }

    private static String name(RunResult result) {
        StringJoiner name = new StringJoiner(" ")
                .add(result.getParams().getBenchmark().replace(Suites.class.getPackageName() + ".", ""));
        result.getParams()
                .getParamsKeys()
                .forEach(key -> name.add(result.getParams().getParam(key)));
        return name.toString();
    }

    private static double rate(RunResult result) {
        Result<?> flops = result.getSecondaryResults().get("flops");
        return flops == null ? 0 : flops.getScore();
    }
}
