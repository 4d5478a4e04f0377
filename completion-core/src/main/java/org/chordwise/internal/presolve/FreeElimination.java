package org.chordwise.internal.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.chordwise.linalg.arrays.DoubleList;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.arrays.SparseMatrix;
import org.chordwise.linalg.symmetric.DiagonalMatrix;
import org.chordwise.linalg.symmetric.SymmetricMatrix;
import org.chordwise.spi.model.BlockBuilder;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Cone;
import org.chordwise.spi.model.Guess;
import org.chordwise.spi.model.Point;
import org.chordwise.spi.model.Reduction;
import org.chordwise.spi.model.Sdp;
import org.jspecify.annotations.Nullable;

/**
 * Eliminates each free variable through one of its constraints, unless that would fill the others in too much. The rest
 * stay for the Newton system.
 */
final class FreeElimination implements Reduction {
    /** A pivot may be this much smaller, within its row, than the best one, if its row is shorter. */
    private static final double PIVOT_THRESHOLD = 0.1;

    /** Entries that elimination may add beyond doubling the problem. A variable that would pass this stays. */
    private static final long SPARE_FILL = 200_000;

    /** A variable in more constraints than this, and than 2√m, is a dense column. Eliminating it would join them all in B. */
    private static final int FEW_USERS = 100;

    /** A full B of this order is factored in a few milliseconds, so its fill does not matter. */
    private static final int SMALL_SYSTEM = 500;

    /** So many entries are copied in a few milliseconds. */
    private static final int FEW_ENTRIES = 20_000;

    /** The variable was eliminated by the given row, of which {@code multiples} were taken from {@code others}. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Pivot(int variable, int constraint, SparseRow row, int[] others, double[] multiples) {}

    private final Sdp original;
    private final int freeBlock;
    private final RowForm form;

    private final List<Pivot> pivots = new ArrayList<>();
    private final DoubleList objectiveMultiples = new DoubleList();
    private final int[] kept;
    private final Sdp reduced;

    /**
     * Takes a problem whose one free block, if any, is the last. Without a matrix, B is as sparse as the constraints are, and
     * joining them would only fill it in. So a large problem of vectors keeps its free variables.
     */
    static @Nullable Reduction of(Sdp sdp) {
        boolean pays = (sdp.constraints() <= SMALL_SYSTEM && sdp.entries() <= FEW_ENTRIES) || sdp.hasMatrices();
        return sdp.has(Cone.FREE) && pays ? new FreeElimination(sdp) : null;
    }

    private FreeElimination(Sdp sdp) {
        original = sdp;
        freeBlock = sdp.blocks.size() - 1;
        form = new RowForm(sdp);
        SparseRow[] rows = form.rows();
        boolean[] spent = new boolean[rows.length];
        Map<Long, Set<Integer>> rowsWith = new LinkedHashMap<>();
        for (int v = 0; v < sdp.blocks.get(freeBlock).order; v++) {
            rowsWith.put(key(v), new TreeSet<>());
        }
        for (int k = 0; k < sdp.constraints(); k++) {
            register(rowsWith, rows[k], k);
        }
        long allowance = SPARE_FILL + sdp.entries();
        for (Map.Entry<Long, Set<Integer>> free : rowsWith.entrySet()) {
            int[] users = free.getValue().stream()
                    .mapToInt(k -> k)
                    .filter(k -> !spent[k] && rows[k].get(free.getKey()) != 0)
                    .toArray();
            int pivot = choosePivot(rows, users, free.getKey());
            long fill = pivot < 0 ? 0 : (users.length - 1L) * rows[pivot].keys.length;
            if (pivot >= 0
                    && fill <= allowance
                    && users.length <= Math.max(FEW_USERS, SparseMatrix.longestSparseColumn(sdp.constraints()))) {
                int[] others = Arrays.stream(users).filter(k -> k != pivot).toArray();
                allowance -= eliminate(rows, pivot, others, free.getKey());
                Arrays.stream(others).forEach(k -> register(rowsWith, rows[pivot], k));
                spent[pivot] = true;
            }
        }
        rows[sdp.constraints()] = withoutEliminated(rows[sdp.constraints()]);
        kept = IntStream.range(0, sdp.constraints()).filter(k -> !spent[k]).toArray();
        reduced = assemble(rows);
    }

    private long key(int variable) {
        return form.key(freeBlock, variable, variable);
    }

    private static void register(Map<Long, Set<Integer>> rowsWith, SparseRow entries, int row) {
        for (long key : entries.keys) {
            Set<Integer> users = rowsWith.get(key);
            if (users != null) {
                users.add(row);
            }
        }
    }

    private static int choosePivot(SparseRow[] rows, int[] constraints, long key) {
        double[] size = Arrays.stream(constraints)
                .mapToDouble(k -> Math.abs(rows[k].get(key)) / Doubles.largestMagnitude(rows[k].values))
                .toArray();
        double least = PIVOT_THRESHOLD * Doubles.largestMagnitude(size);
        int best = -1;
        for (int c = 0; c < constraints.length; c++) {
            if (size[c] >= least && (best < 0 || rows[constraints[c]].keys.length < rows[best].keys.length)) {
                best = constraints[c];
            }
        }
        return best;
    }

    /** Returns the growth in entries. */
    private long eliminate(SparseRow[] rows, int pivot, int[] others, long key) {
        double[] multiples = new double[others.length];
        long growth = 0;
        for (int c = 0; c < others.length; c++) {
            SparseRow before = rows[others[c]];
            multiples[c] = before.get(key) / rows[pivot].get(key);
            rows[others[c]] = before.minus(multiples[c], rows[pivot]);
            growth += rows[others[c]].keys.length - before.keys.length;
        }
        pivots.add(new Pivot(form.row(key), pivot, rows[pivot], others, multiples));
        return growth;
    }

    /** The objective may be as long as the problem, so each pivot row is taken from it entry by entry. */
    private SparseRow withoutEliminated(SparseRow objective) {
        TreeMap<Long, Double> entries = new TreeMap<>();
        for (int e = 0; e < objective.keys.length; e++) {
            entries.put(objective.keys[e], objective.values[e]);
        }
        double rhs = objective.rhs;
        for (Pivot pivot : pivots) {
            SparseRow row = pivot.row();
            double multiple = entries.getOrDefault(key(pivot.variable()), 0.0) / row.get(key(pivot.variable()));
            objectiveMultiples.add(multiple);
            rhs = SparseRow.difference(rhs, multiple * row.rhs);
            for (int e = 0; multiple != 0 && e < row.keys.length; e++) {
                entries.put(
                        row.keys[e],
                        SparseRow.difference(entries.getOrDefault(row.keys[e], 0.0), multiple * row.values[e]));
            }
        }
        return new SparseRow(
                entries.keySet().stream().mapToLong(key -> key).toArray(),
                entries.values().stream().mapToDouble(value -> value).toArray(),
                rhs);
    }

    private Sdp assemble(SparseRow[] rows) {
        BlockBuilder[] builders = new BlockBuilder[original.blocks.size()];
        Arrays.setAll(builders, b -> new BlockBuilder());
        SparseRow objective = rows[original.constraints()];
        double[] rhs = Arrays.stream(kept).mapToDouble(k -> rows[k].rhs).toArray();
        for (int k = BlockData.OBJECTIVE; k < kept.length; k++) {
            SparseRow row = k < 0 ? objective : rows[kept[k]];
            for (int e = 0; e < row.keys.length; e++) {
                builders[form.block(row.keys[e])].add(
                        k, form.row(row.keys[e]), form.column(row.keys[e]), row.values[e]);
            }
        }
        List<BlockData> blocks = IntStream.range(0, builders.length)
                .mapToObj(b -> builders[b].build(original.blocks.get(b).order, original.blocks.get(b).cone))
                .toList();
        return new Sdp(blocks, rhs, -objective.rhs);
    }

    @Override
    public Sdp reduced() {
        return reduced;
    }

    /**
     * Last pivot first: its row gives the variable, and the multiples l that were taken of that row give its
     * multiplier: z_pivot = l_objective − Σ z_k l_k.
     */
    @Override
    public Point restore(Point point, boolean ray) {
        int m = original.constraints();
        double[] z = Doubles.scatter(point.z, kept, m);
        double[] scalars = new double[original.blocks.get(freeBlock).order];
        Arrays.setAll(scalars, v -> point.x.get(freeBlock).get(v, v));
        List<SymmetricMatrix> x = new ArrayList<>(point.x);
        x.set(freeBlock, new DiagonalMatrix(scalars));
        for (int p = pivots.size() - 1; p >= 0; p--) {
            Pivot pivot = pivots.get(p);
            z[pivot.constraint()] = (ray ? 0 : objectiveMultiples.get(p))
                    - Doubles.dot(pivot.multiples(), Doubles.gather(z, pivot.others()));
            scalars[pivot.variable()] = ((ray ? 0 : pivot.row().rhs) - dot(pivot.row(), x))
                    / pivot.row().get(key(pivot.variable()));
        }
        return new Point(z, x, point.y);
    }

    private double dot(SparseRow row, List<SymmetricMatrix> x) {
        double sum = 0;
        for (int e = 0; e < row.keys.length; e++) {
            int i = form.row(row.keys[e]);
            int j = form.column(row.keys[e]);
            sum += (i == j ? 1 : 2)
                    * row.values[e]
                    * x.get(form.block(row.keys[e])).get(i, j);
        }
        return sum;
    }

    @Override
    public Optional<Guess> reduce(Guess guess) {
        return Optional.of(guess.withMultipliers(Doubles.gather(guess.z, kept)));
    }
}
