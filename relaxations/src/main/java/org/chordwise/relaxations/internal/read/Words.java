package org.chordwise.relaxations.internal.read;

import java.util.ArrayList;
import java.util.List;
import org.chordwise.InvalidFileException;
import org.chordwise.spi.model.Limits;
import org.chordwise.spi.text.Decimals;

/** The words of one line, read as numbers with messages that name the line. */
final class Words {
    final int index;
    private final Text text;
    private final List<String> words = new ArrayList<>();

    Words(Text text, int index, boolean commasSeparate) {
        this.text = text;
        this.index = index;
        String line = index < text.size() ? text.line(index) : "";
        for (int from = 0, to = 0; from < line.length(); from = ++to) {
            while (to < line.length()
                    && !Text.isSpace(line.charAt(to))
                    && !(commasSeparate && line.charAt(to) == ',')) {
                to++;
            }
            if (Text.startsComment(line, from)) {
                break;
            }
            if (to > from) {
                words.add(line.substring(from, to));
            }
        }
    }

    int size() {
        return words.size();
    }

    String get(int k) {
        return words.get(k);
    }

    boolean isNumber(int k) {
        return k < size() && !Double.isNaN(Decimals.parse(get(k)));
    }

    InvalidFileException error(String cause) {
        return text.error(Math.min(index, text.size() - 1), cause);
    }

    Words require(int least, int most, String expected) throws InvalidFileException {
        if (size() < least || size() > most) {
            throw error("expected " + expected + ", and found "
                    + (index < text.size() ? Text.quoted(text.line(index).strip()) : "the end of the file"));
        }
        return this;
    }

    double number(int k, String what) throws InvalidFileException {
        return text.number(index, get(k), what);
    }

    long whole(int k, long least, long most, String what) throws InvalidFileException {
        double value = Decimals.parse(get(k));
        if (!(value >= (double) least && value <= (double) most && value == Math.rint(value))) {
            throw error(
                    what + " must be a whole number from " + least + " to " + most + ", and is " + Text.quoted(get(k)));
        }
        return (long) value;
    }

    int vertexCount(int k) throws InvalidFileException {
        return (int) whole(k, 1, Limits.TOTAL_ORDER, "the number of vertices");
    }

    long edgeCount(int k) throws InvalidFileException {
        return whole(k, 0, Limits.ENTRIES, "the number of edges");
    }

    /** A vertex that the file counts from 1, counted from 0. */
    int vertex(int k, int vertices) throws InvalidFileException {
        return (int) whole(k, 1, vertices, "a vertex") - 1;
    }
}
