package org.chordwise.modelling.internal.algebra;

import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import org.chordwise.InvalidInputException;
import org.chordwise.spi.model.Limits;
import org.jspecify.annotations.Nullable;

/** Makes a table whose entries are sums of multiples of other matrices' entries. Every operation comes down to that. */
public final class Combination {
    /** Room for so many terms is taken at once, however few of them may be left. */
    private static final long FIRST_ROOM = 1 << 17;

    private final int rows;
    private final int columns;
    private @Nullable Scope scope;

    /** For each contribution: the position that it goes to with its factor, and the entry that it takes. */
    private final Terms targets = new Terms(2);

    private Sparse[] sources = new Sparse[2];
    private long[] entries = new long[2];

    /** The terms of all contributions together. */
    private long mostTerms;

    public Combination(long rows, long columns) {
        if (rows > Limits.TOTAL_ORDER || columns > Limits.TOTAL_ORDER) {
            throw new InvalidInputException("An expression cannot be " + rows + " × " + columns
                    + ": the limit for a side is " + Limits.TOTAL_ORDER);
        }
        this.rows = (int) rows;
        this.columns = (int) columns;
    }

    /** Declares a matrix that it is made from, even if no entry of that should be taken. */
    public Combination of(Affine operand) {
        scope = Scope.common(scope, operand.scope);
        return this;
    }

    /** An absent entry adds nothing. */
    public void add(long target, Sparse source, long entry, double factor) {
        add(target, source, entry, factor, 0);
    }

    /** With the factor high + low. */
    public void add(long target, Sparse source, long entry, double high, double low) {
        scope = Scope.common(scope, source.scope);
        if (entry == Sparse.ABSENT || high == 0) {
            return;
        }
        int at = targets.size;
        targets.add(target, high, low);
        if (at == sources.length) {
            sources = Arrays.copyOf(sources, targets.keys.length);
            entries = Arrays.copyOf(entries, targets.keys.length);
        }
        sources[at] = source;
        entries[at] = entry;
        mostTerms += source.terms(entry);
    }

    /** Adds the product of two entries, of which at least one is of a constant matrix. */
    void addProduct(long target, Sparse left, long ofLeft, Sparse right, long ofRight) {
        if (ofLeft == Sparse.ABSENT || ofRight == Sparse.ABSENT) {
            return;
        }
        if (left.isConstant()) {
            add(target, right, ofRight, left.coefficient(ofLeft, 0), left.remainder(ofLeft, 0));
        } else {
            add(target, left, ofLeft, right.coefficient(ofRight, 0), right.remainder(ofRight, 0));
        }
    }

    /** Adds a multiple of every entry, at the position that its own is sent to. */
    void addAll(Sparse source, LongUnaryOperator target, double high, double low) {
        Terms.requireRoom((double) source.count());
        scope = Scope.common(scope, source.scope);
        for (long entry = 0; entry < source.count(); entry++) {
            add(target.applyAsLong(source.position(entry)), source, entry, high, low);
        }
    }

    public Table build() {
        int[] order = targets.order();
        long[] positions = new long[order.length];
        int[] start = new int[order.length + 1];
        // Like terms may shrink the table to far less than its contributions, so a large one grows as it must.
        Terms all = new Terms((int) Math.min(mostTerms, Math.max(FIRST_ROOM, 4L * order.length)));
        Terms open = new Terms(2);
        int count = 0;
        for (int from = 0, to; from < order.length; from = to) {
            positions[count] = targets.keys[order[from]];
            to = from + 1;
            while (to < order.length && targets.keys[order[to]] == positions[count]) {
                to++;
            }
            if (to == from + 1) {
                contribute(order[from], all);
            } else {
                open.size = 0;
                for (int k = from; k < to; k++) {
                    contribute(order[k], open);
                }
                open.joinInto(all);
            }
            start[count + 1] = all.size;
            count += all.size > start[count] ? 1 : 0;
        }
        return new Table(
                rows, columns, scope, Arrays.copyOf(positions, count), Arrays.copyOf(start, count + 1), all.trimmed());
    }

    private void contribute(int k, Terms to) {
        Sparse source = sources[k];
        long entry = entries[k];
        if (source instanceof Table table && targets.high[k] == 1 && targets.low[k] == 0) {
            table.copyTerms(entry, to);
            return;
        }
        for (int t = 0, terms = source.terms(entry); t < terms; t++) {
            to.addProduct(
                    source.key(entry, t),
                    source.coefficient(entry, t),
                    source.remainder(entry, t),
                    targets.high[k],
                    targets.low[k]);
        }
    }
}
