package org.example.models;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads the source of {@link WorkedModels}. */
public final class Listing {
    private Listing() {}

    /** The body of a method as the guide shows it: not indented, and without its last line. Takes the folder of this module. */
    public static String of(Path module, String method) throws IOException {
        String source = Files.readString(module.resolve("src/main/java/org/example/models/WorkedModels.java"));
        int from = source.indexOf('\n', source.indexOf("public ModelSolution " + method + "(")) + 1;
        return source.substring(from, source.indexOf("        return s;", from)).indent(-8);
    }
}
