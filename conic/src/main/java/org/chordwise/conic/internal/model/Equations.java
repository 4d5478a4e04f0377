package org.chordwise.conic.internal.model;

import org.chordwise.InvalidInputException;
import org.chordwise.spi.model.Limits;

/**
 * Numbers the rows of a program that become equations. A free row does not, nor a linear one without terms, so that memory follows
 * the data. Each other row has a slot with one bit, and its equation is the count of the set bits before it.
 */
final class Equations {
    static final int NO_EQUATION = -1;

    private final Space rows;
    private final int[] firstSlot;
    private final long[] bits;
    private final int[] before;

    Equations(Program program) {
        rows = program.rows();
        long slots = rows.dimensionWithout(Kind.FREE);
        if (slots > Limits.CONSTRAINTS) {
            throw new InvalidInputException("The problem is too large: its standard form would have " + slots
                    + " equations, and the limit is " + Limits.CONSTRAINTS);
        }
        firstSlot = new int[rows.cones()];
        bits = new long[(int) (slots / Long.SIZE) + 1];
        for (int cone = 0, slot = 0; cone < rows.cones(); cone++) {
            Kind kind = rows.kind(cone);
            firstSlot[cone] = slot;
            slot += kind == Kind.FREE ? 0 : (int) kind.dimension(rows.size(cone));
            for (int each = firstSlot[cone]; !kind.isLinear() && each < slot; each++) {
                set(each);
            }
        }
        setMentioned(program.terms());
        before = new int[bits.length + 1];
        for (int word = 0; word < bits.length; word++) {
            before[word + 1] = before[word] + Long.bitCount(bits[word]);
        }
    }

    private void setMentioned(Terms terms) {
        long last = Terms.NONE;
        for (int t = 0, cone = 0; t < terms.size(); t++) {
            long row = terms.row(t);
            if (row != last && row != Terms.NONE && terms.value(t) != 0) {
                last = row;
                cone = rows.coneAt(row, cone);
                if (rows.kind(cone) != Kind.FREE) {
                    set(slot(cone, row));
                }
            }
        }
    }

    private void set(int slot) {
        bits[slot >> 6] |= 1L << slot;
    }

    private int slot(int cone, long position) {
        long offset = position - rows.start(cone);
        if (rows.kind(cone) == Kind.SEMIDEFINITE) {
            long column = rows.column(cone, position);
            offset -= column * (column + 1) / 2; // what lies above the diagonal so far
        }
        return firstSlot[cone] + (int) offset;
    }

    int count() {
        return before[bits.length];
    }

    /** The equation of a row, or {@link #NO_EQUATION}. */
    int of(int cone, long position) {
        if (rows.kind(cone) == Kind.FREE) {
            return NO_EQUATION;
        }
        int slot = slot(cone, position);
        long word = bits[slot >> 6];
        long bit = 1L << slot;
        return (word & bit) == 0 ? NO_EQUATION : before[slot >> 6] + Long.bitCount(word & (bit - 1));
    }

    /** Receives a row and its equation. */
    @FunctionalInterface
    interface Visitor {
        void visit(long position, int equation);
    }

    void forEachOf(int cone, Visitor visitor) {
        int size = rows.size(cone);
        boolean triangle = rows.kind(cone) == Kind.SEMIDEFINITE;
        for (int column = 0; column < (rows.kind(cone).isMatrix() ? size : 1); column++) {
            for (int row = triangle ? column : 0; row < size; row++) {
                long position = rows.position(cone, row, column);
                int equation = of(cone, position);
                if (equation != NO_EQUATION) {
                    visitor.visit(position, equation);
                }
            }
        }
    }
}
