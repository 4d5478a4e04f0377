package org.chordwise.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The listings and files of one release, in a folder that is named after its commit. */
record ReleasedFolder(Path path) {
    /** Maven runs the tests in the module's folder. */
    static final Path ROOT = Path.of("src/test/resources/released");

    static List<ReleasedFolder> all() throws IOException {
        try (Stream<Path> entries = Files.list(ROOT)) {
            return entries.filter(Files::isDirectory)
                    .sorted()
                    .map(ReleasedFolder::new)
                    .toList();
        }
    }

    Path file(String name) {
        return path.resolve(name);
    }

    List<String> listing(String name) throws IOException {
        List<String> lines = Files.readAllLines(file(name));
        assertFalse(lines.isEmpty(), file(name) + " is empty, and so would pin nothing");
        return lines;
    }

    /** A word of a listed command line, where "@name" stands for a file of this folder. */
    String resolve(String word) {
        return word.startsWith("@") ? file(word.substring(1)).toString() : word;
    }

    @Override
    public String toString() {
        return path.getFileName().toString();
    }
}
