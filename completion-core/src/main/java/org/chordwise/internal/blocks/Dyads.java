package org.chordwise.internal.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chordwise.linalg.arrays.DoubleList;
import org.chordwise.linalg.arrays.IntList;
import org.chordwise.linalg.arrays.Sorting;
import org.chordwise.linalg.supernodal.PanelSolve;

/**
 * Constraint matrices as sums of terms w p qᵀ, with the distinct vectors p and q as the columns of a panel. Most terms come
 * in pairs, as dyads w (p qᵀ + q pᵀ).
 */
final class Dyads implements PanelSolve.Sparse {
    /** One term of a part, with the columns that hold p and q. */
    record Term(int part, double weight, int p, int q) {}

    final List<Term> terms = new ArrayList<>();

    private final ConstraintTable table;
    private final Map<Integer, Integer> unitColumn = new HashMap<>();

    // The entries of the columns, and where each column's start.
    private final IntList places = new IntList();
    private final DoubleList values = new DoubleList();
    private final IntList start = new IntList();

    Dyads(ConstraintTable table) {
        this.table = table;
        start.add(0);
    }

    /** Adds the star that starts at an entry, or its whole part if that has low rank. Returns the entry after it. */
    int add(int entry) {
        int part = table.part[entry];
        return entry == table.start[part] && addLowRank(part)
                ? table.start[part + 1]
                : addStar(entry, table.starEnd(entry));
    }

    /** Adds a whole part in few terms, where further columns cost nothing. */
    void addInFewTerms(int part) {
        int from = table.start[part];
        int to = table.start[part + 1];
        if (addLowRank(part)) {
            return;
        }
        int[] touched = to - from > 2 ? table.placesOf(from, to) : null;
        if (touched != null && touched.length < 2 * table.stars(part)) {
            addColumns(part, touched);
            return;
        }
        for (int entry = from; entry < to; ) {
            entry = addStar(entry, table.starEnd(entry));
        }
    }

    private boolean addLowRank(int part) {
        FactoredParts factored = table.factored;
        int r = factored.indexOf(part);
        if (r >= 0) {
            for (int k = factored.start[r]; k < factored.start[r + 1]; k++) {
                addEntry(factored.place[k], factored.value[k]);
            }
            int f = endColumn();
            terms.add(new Term(part, factored.scale[r], f, f));
            return true;
        }
        SmallElimination small = SmallElimination.of(table, part);
        if (small == null) {
            return false;
        }
        for (SmallElimination.Term term : small.terms) {
            int p = addVector(small.places, term.p());
            addDyad(part, term.weight(), p, Arrays.equals(term.p(), term.q()) ? p : addVector(small.places, term.q()));
        }
        return true;
    }

    /** Adds a range of the entries of one star, and returns its end. */
    int addStar(int entry, int end) {
        int part = table.part[entry];
        int centre = unit(table.centre[entry]);
        if (end == entry + 1) {
            addDyad(part, table.weight[entry] / 2, centre, unit(table.leaf[entry]));
        } else {
            for (int e = entry; e < end; e++) {
                addEntry(table.leaf[e], table.weight[e]);
            }
            addDyad(part, 0.5, centre, endColumn());
        }
        return end;
    }

    /** A matrix is the sum of e_v a_vᵀ over its columns a_v. */
    private void addColumns(int part, int[] touched) {
        int from = table.start[part];
        int[] ends = new int[2 * (table.start[part + 1] - from)];
        Arrays.setAll(
                ends, end -> Arrays.binarySearch(touched, (end % 2 == 0 ? table.centre : table.leaf)[from + end / 2]));
        Sorting.Buckets byPlace = new Sorting.Buckets(ends, touched.length);
        for (int v = 0; v < touched.length; v++) {
            int unit = unit(touched[v]);
            for (int at = byPlace.start[v]; at < byPlace.start[v + 1]; at++) {
                int end = byPlace.items[at];
                addEntry(touched[ends[end ^ 1]], table.weight[from + end / 2] / 2);
            }
            terms.add(new Term(part, 1, unit, endColumn()));
        }
    }

    private void addDyad(int part, double weight, int p, int q) {
        terms.add(new Term(part, p == q ? 2 * weight : weight, p, q));
        if (p != q) {
            terms.add(new Term(part, weight, q, p));
        }
    }

    private int addVector(int[] at, double[] entries) {
        for (int k = 0; k < at.length; k++) {
            if (entries[k] != 0) {
                addEntry(at[k], entries[k]);
            }
        }
        return endColumn();
    }

    private int unit(int place) {
        Integer known = unitColumn.putIfAbsent(place, columns());
        if (known != null) {
            return known;
        }
        addEntry(place, 1);
        return endColumn();
    }

    private void addEntry(int place, double value) {
        places.add(place);
        values.add(value);
    }

    private int endColumn() {
        start.add(places.size());
        return columns() - 1;
    }

    @Override
    public int columns() {
        return start.size() - 1;
    }

    /** Appends a multiple of one column's entries to two lists. */
    void appendColumn(int column, double scale, IntList toPlaces, DoubleList toValues) {
        for (int k = start.get(column); k < start.get(column + 1); k++) {
            toPlaces.add(places.get(k));
            toValues.add(scale * values.get(k));
        }
    }

    @Override
    public void forEachEntry(PanelSolve.Entry entry) {
        for (int column = 0; column < columns(); column++) {
            for (int k = start.get(column); k < start.get(column + 1); k++) {
                entry.add(places.get(k), column, values.get(k));
            }
        }
    }
}
