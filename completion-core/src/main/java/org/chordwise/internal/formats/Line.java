package org.chordwise.internal.formats;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The numbers at the start of one line of text, and the word that ended them, if one did. */
final class Line {
    long number;
    double[] values = new double[8];
    int size;

    /** The numbers as they were written, where a file is read in full. Otherwise it is empty. */
    final List<BigDecimal> written = new ArrayList<>();

    /** The first word after the numbers, or "". The rest of the line is not read. */
    String word = "";

    /** Whether some numbers are joined by a bare comma and others parted by space, as with decimal commas. */
    boolean decimalCommas;

    /** Whether the first number has a decimal point, which the index that starts an entry would not. */
    boolean startsWithFraction;

    void add(double value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, Math.addExact(size, size / 2 + 1));
        }
        values[size++] = value;
    }

    Line copy() {
        Line copy = new Line();
        copy.number = number;
        copy.values = Arrays.copyOf(values, size);
        copy.size = size;
        copy.written.addAll(written);
        copy.word = word;
        copy.startsWithFraction = startsWithFraction;
        copy.decimalCommas = decimalCommas;
        return copy;
    }

    /** Whether the value is a whole number in the range. */
    boolean within(int index, long least, long most) {
        return values[index] >= (double) least
                && values[index] <= (double) most
                && values[index] == Math.rint(values[index]);
    }

    /** Why the numbers end where they do, for a message. */
    String ending() {
        if (decimalCommas) {
            return " (numbers need a decimal point, not a comma)";
        }
        return word.isEmpty()
                ? ""
                : ", then '" + word + "'" + (word.startsWith("**") ? " (a Fortran field that overflowed)" : "");
    }

    /** Appends a number of another line. */
    void add(Line other, int index) {
        add(other.values[index]);
        if (!other.written.isEmpty()) {
            written.add(other.written.get(index));
        }
    }
}
