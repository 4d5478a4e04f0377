package org.chordwise.cli;

import java.io.PrintWriter;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** The help of one command: its operands and options, in sections. */
final class Help {
    private static final int WIDTH = 100;
    private static final int COLUMN = 30;

    /** In the order in which they are printed. */
    enum Section {
        PROBLEM("The problem"),
        SERVER("The server"),
        OUTPUT("Output"),
        LIMITS("When to stop, and what to use"),
        METHOD("The method"),
        RESUMING("Saving and going on"),
        CLUSTER("A cluster"),
        UPKEEP("Upkeep");

        private final String heading;

        Section(String heading) {
            this.heading = heading;
        }
    }

    private final Map<Section, Map<String, String>> sections = new EnumMap<>(Section.class);

    void add(Section section, String term, String meaning) {
        sections.putIfAbsent(section, new LinkedHashMap<>());
        sections.get(section).put(term, meaning);
    }

    void print(PrintWriter out) {
        sections.forEach((section, terms) -> {
            printHeading(section.heading, out);
            terms.forEach((term, meaning) -> printTerm(term, meaning, out));
        });
    }

    static void printHeading(String heading, PrintWriter out) {
        out.println();
        out.println(heading + ":");
    }

    /** A term, and its meaning wrapped in a column beside it. */
    static void printTerm(String term, String meaning, PrintWriter out) {
        StringBuilder line = new StringBuilder("  " + term);
        for (String word : meaning.split(" ", -1)) {
            if (line.length() + word.length() >= WIDTH) {
                out.println(line);
                line.setLength(0);
            }
            line.append(" ".repeat(Math.max(1, COLUMN - line.length()))).append(word);
        }
        out.println(line);
    }
}
