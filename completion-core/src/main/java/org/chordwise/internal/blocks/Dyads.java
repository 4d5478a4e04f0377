package org.chordwise.internal.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chordwise.linalg.arrays.DoubleList;
import org.chordwise.linalg.arrays.IntList;
import org.chordwise.linalg.supernodal.PanelSolve;

/** Constraint matrices as sums of dyads w (p qᵀ + q pᵀ), with the distinct vectors p and q as the columns of a panel. */
final class Dyads implements PanelSolve.Sparse {
    /** One dyad of a part, with the columns that hold p and q. */
    record Dyad(int part, double weight, int p, int q) {}

    final List<Dyad> list = new ArrayList<>();

    private final ConstraintTable table;
    private final Map<Integer, Integer> unitColumn = new HashMap<>();
    private final IntList places = new IntList();
    private final IntList columnOfEntry = new IntList();
    private final DoubleList values = new DoubleList();
    private int columns;

    Dyads(ConstraintTable table) {
        this.table = table;
    }

    /** Adds the star that starts at an entry, or its whole part if that has low rank. Returns the entry after it. */
    int add(int entry) {
        int part = table.part[entry];
        FactoredParts factored = table.factored;
        int r = factored.indexOf(part);
        if (r >= 0) {
            for (int k = factored.start[r]; k < factored.start[r + 1]; k++) {
                addEntry(factored.place[k], factored.value[k]);
            }
            int f = columns++;
            list.add(new Dyad(part, factored.scale[r] / 2, f, f));
            return table.start[part + 1];
        }
        SmallElimination small = entry == table.start[part] ? SmallElimination.of(table, part) : null;
        if (small != null) {
            for (SmallElimination.Term term : small.terms) {
                int p = addVector(small.places, term.p());
                list.add(new Dyad(
                        part,
                        term.weight(),
                        p,
                        Arrays.equals(term.p(), term.q()) ? p : addVector(small.places, term.q())));
            }
            return table.start[part + 1];
        }
        return addStar(entry, table.starEnd(entry));
    }

    /** Adds a range of the entries of one star, and returns its end. */
    int addStar(int entry, int end) {
        int part = table.part[entry];
        int centre = unit(table.centre[entry]);
        if (end == entry + 1) {
            list.add(new Dyad(part, table.weight[entry] / 2, centre, unit(table.leaf[entry])));
        } else {
            for (int e = entry; e < end; e++) {
                addEntry(table.leaf[e], table.weight[e]);
            }
            list.add(new Dyad(part, 0.5, centre, columns++));
        }
        return end;
    }

    private int addVector(int[] at, double[] entries) {
        for (int k = 0; k < at.length; k++) {
            if (entries[k] != 0) {
                addEntry(at[k], entries[k]);
            }
        }
        return columns++;
    }

    private int unit(int place) {
        Integer known = unitColumn.putIfAbsent(place, columns);
        if (known != null) {
            return known;
        }
        addEntry(place, 1);
        return columns++;
    }

    private void addEntry(int place, double value) {
        places.add(place);
        columnOfEntry.add(columns);
        values.add(value);
    }

    @Override
    public int columns() {
        return columns;
    }

    @Override
    public void forEachEntry(PanelSolve.Entry entry) {
        for (int k = 0; k < places.size(); k++) {
            entry.add(places.get(k), columnOfEntry.get(k), values.get(k));
        }
    }
}
