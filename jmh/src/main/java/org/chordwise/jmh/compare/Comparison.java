package org.chordwise.jmh.compare;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.chordwise.Problem;
import org.chordwise.SdpaFile;
import org.chordwise.spi.text.Decimals;
import org.chordwise.spi.text.WholeFile;
import org.chordwise.testproblems.Families;

/** Runs every installed solver on the user's problems or on generated ones, one process at a time. */
public final class Comparison {
    private static final String USAGE =
            "usage: benchmark compare [--limit SECONDS] [--plot OUT] [--method NAME] [FILE | FOLDER]...";

    private final List<String> chordwise = new ArrayList<>();
    private final List<Path> files = new ArrayList<>();
    private double limit = 60;
    private Path plot = Path.of("comparison.svg");

    private Comparison(Deque<String> words) throws IOException {
        chordwise.addAll(List.of(words.remove(), "solve"));
        while (!words.isEmpty()) {
            String word = words.remove();
            if (word.startsWith("-")
                    && (words.isEmpty()
                            || !List.of("--limit", "--plot", "--method").contains(word))) {
                throw new IllegalArgumentException(USAGE);
            }
            switch (word) {
                case "--limit" -> limit = Decimals.parse(words.remove());
                case "--plot" -> plot = Path.of(words.remove());
                case "--method" -> chordwise.addAll(List.of(word, words.remove()));
                default -> files.addAll(problemsAt(Path.of(word)));
            }
        }
        if (!(limit > 0)) {
            throw new IllegalArgumentException("--limit takes a positive number of seconds");
        }
        WholeFile.requireWritable(plot);
    }

    /** Takes the path of the chordwise command, and then the user's arguments. */
    public static void main(String[] arguments) throws InterruptedException {
        try {
            Comparison comparison = new Comparison(new ArrayDeque<>(List.of(arguments)));
            Path scratch = Files.createTempDirectory("chordwise");
            try {
                comparison.run(scratch);
            } finally {
                try (Stream<Path> left = Files.walk(scratch)) {
                    left.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            System.err.println(e.getMessage());
            System.exit(2);
        }
    }

    private static List<Path> problemsAt(Path path) throws IOException {
        if (Files.isRegularFile(path)) {
            return List.of(path);
        }
        try (Stream<Path> listed = Files.isDirectory(path) ? Files.list(path) : Stream.of()) {
            List<Path> problems = listed.filter(file -> file.toString().endsWith(".dat-s"))
                    .sorted()
                    .toList();
            if (problems.isEmpty()) {
                throw new IOException(path + ": this is neither a file nor a folder with files named *.dat-s");
            }
            return problems;
        }
    }

    private void run(Path scratch) throws IOException, InterruptedException {
        if (files.isEmpty()) {
            generate(scratch, "cut-40-40", Families.latticeCut(40, 40, 1));
            generate(scratch, "cut-10-200", Families.latticeCut(10, 200, 1));
            generate(scratch, "norm-10-790", Families.normMinimisation(10, 790, 1));
            generate(scratch, "theta-200-2500", Families.randomTheta(200, 2500, 1));
            generate(scratch, "blocks-50-600", Families.randomBlocks(50, 600, 1));
        }
        // The command builds itself on its first use, which is not to be timed.
        var unused = Launch.of(List.of(chordwise.get(0), "--version"), scratch, Double.POSITIVE_INFINITY);
        List<Peer> peers =
                Arrays.stream(Peer.values()).filter(Peer::isInstalled).toList();
        System.out.println(Row.HEADER);
        List<List<Row>> problems = new ArrayList<>();
        for (Path file : files) {
            List<Row> rows = new ArrayList<>();
            for (Peer peer : peers) {
                Launch launch = Launch.of(peer.command(file.toAbsolutePath().toString(), chordwise), scratch, limit);
                rows.add(peer.read(String.valueOf(file.getFileName()).replace(".dat-s", ""), launch));
                System.out.println(rows.get(rows.size() - 1).line());
            }
            problems.add(rows);
        }
        WholeFile.writeText(plot, out -> out.write(TimePicture.of(problems)));
        System.out.println("The plot is in " + plot);
    }

    private void generate(Path folder, String name, Problem problem) throws IOException {
        files.add(folder.resolve(name + ".dat-s"));
        SdpaFile.write(problem, files.get(files.size() - 1));
    }
}
