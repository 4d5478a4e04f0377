package org.chordwise.relaxations.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.chordwise.InvalidFileException;
import org.chordwise.chordal.Permutations;
import org.chordwise.linalg.arrays.Sorting;
import org.chordwise.relaxations.GraphFile;

/** Numbers the names that a file mentions: by value if all are numerals, and otherwise as they first occur. */
final class NamedVertices {
    /** What tools write for a value that they lack. Among numbered vertices it is no name. */
    private static final Pattern MISSING = Pattern.compile("(?i)nan|-?inf|#?n/?a|null|none|#.*[!?]");

    private final Text text;
    private int lineOfMissing = -1;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> names = new ArrayList<>();

    NamedVertices(Text text) {
        this.text = text;
    }

    static boolean isNumeral(String name) {
        boolean digits = !name.isEmpty();
        for (int k = 0; k < name.length(); k++) {
            digits &= name.charAt(k) >= '0' && name.charAt(k) <= '9';
        }
        return digits;
    }

    int count() {
        return names.size();
    }

    int number(int index, String name) throws InvalidFileException {
        Integer known = numbers.putIfAbsent(name, names.size());
        if (known != null) {
            return known;
        }
        if (name.isEmpty() || name.chars().anyMatch(c -> Character.isISOControl(c) || c == 0x2028 || c == 0x2029)) {
            throw text.error(
                    index,
                    name.isEmpty()
                            ? "a vertex has no name"
                            : "the name " + Text.quoted(name) + " has a control character");
        }
        if (name.indexOf(0xfffd) >= 0) {
            throw text.error(
                    index, "the name " + Text.quoted(name) + " is not Unicode, so the file must be saved as UTF-8");
        }
        if (lineOfMissing < 0 && !isNumeral(name) && MISSING.matcher(name).matches()) {
            lineOfMissing = index;
        }
        names.add(name);
        return names.size() - 1;
    }

    Reading finish(Arcs arcs, GraphFile.Format format) throws InvalidFileException {
        if (names.isEmpty()) {
            throw text.error(text.size() - 1, "the file lists no edge");
        }
        if (lineOfMissing >= 0
                && names.stream()
                        .allMatch(
                                name -> isNumeral(name) || MISSING.matcher(name).matches())) {
            throw text.error(lineOfMissing, "the vertices are numbered, and one here is a missing value");
        }
        boolean numerals = names.stream().allMatch(name -> isNumeral(name) && name.length() < 19);
        long[] keys = new long[names.size()];
        Arrays.setAll(keys, v -> numerals ? Long.parseLong(names.get(v)) : v);
        int[] order = Sorting.order(keys);
        int[] place = Permutations.inverse(order);
        List<String> sorted = Arrays.stream(order).mapToObj(names::get).toList();
        return arcs.finish(format, sorted.size(), v -> place[v], sorted::get);
    }
}
