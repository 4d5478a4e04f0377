package org.chordwise.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.chordwise.Method;
import org.chordwise.Plan;
import org.chordwise.ProblemTooLargeException;
import org.chordwise.chordal.Analyses;
import org.chordwise.chordal.ChordalAnalysis;
import org.chordwise.chordal.CliqueTree;
import org.chordwise.internal.blocks.RowShapes;
import org.chordwise.internal.cost.CostModel;
import org.chordwise.internal.cost.RowCosts;
import org.chordwise.linalg.arrays.Sorting;
import org.chordwise.linalg.cost.KernelCosts;
import org.chordwise.linalg.supernodal.DiagonalLayout;
import org.chordwise.linalg.supernodal.SupernodalLayout;
import org.chordwise.linalg.symmetric.Positions;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Cone;
import org.chordwise.spi.model.Limits;
import org.jspecify.annotations.Nullable;

/** Prices one block as a dense block, as a completion block, and converted. */
final class BlockPlanner {
    /** The largest order whose square is below 2³¹. */
    static final int LARGEST_DENSE = 46_340;

    /** Below this order a dense block takes microseconds, less than ordering its graph would. */
    private static final int ALWAYS_DENSE = 40;

    /** The dense corrector is exact, and a dense block is the more accurate late in a run. */
    private static final double COMPLETION_HANDICAP = 1.3;

    /** For the same reasons, Schur rows that are only a little cheaper do not decide for completion. */
    private static final double ROW_HANDICAP = 1.15;

    /** A converted problem is degenerate where cliques overlap, and takes a few more iterations. */
    static final double CONVERSION_HANDICAP = 1.3;

    /** The seconds of an iteration below which a conversion could not repay its own analysis. */
    private static final double WORTH_CONVERTING = 5e-3;

    /** X and Z in full may always take so many bytes. Beyond that they may take twice the block's share of B. */
    private static final double EXPANSION_BYTES = 64e6;

    private final BlockData block;
    private final Map<Integer, SupernodalLayout> squares;
    private final List<RowCosts.Row> rows = new ArrayList<>();
    private final Analyses analyses;
    private final boolean mayExpand;
    private @Nullable ChordalAnalysis analysis;

    /** Takes the layouts of dense blocks by order, which blocks share, and whether a completion block may be expanded. */
    BlockPlanner(BlockData block, Map<Integer, SupernodalLayout> squares, Analyses analyses, boolean mayExpand) {
        this.block = block;
        this.analyses = analyses;
        this.squares = squares;
        this.mayExpand = mayExpand;
        if (block.cone == Cone.SEMIDEFINITE) {
            long[] sizes = new long[block.parts()];
            Arrays.setAll(sizes, block::size);
            RowShapes shapes = new RowShapes(block);
            for (int part : Sorting.order(sizes)) {
                rows.add(shapes.before(part));
            }
        }
    }

    /** The way to hold the block whole. This is where a cone is given its storage. */
    BlockPlan plan(Method method) {
        return switch (block.cone.kind()) {
            case FREE, NONNEGATIVE -> diagonal();
            case SECOND_ORDER -> secondOrder();
            case SEMIDEFINITE -> denseOrCompletion(method);
        };
    }

    /** A cone's own arithmetic is about twice a scalar's, and its share of B is full on the cone's rows. */
    private BlockPlan secondOrder() {
        BlockPlan scalars = diagonal();
        double rows = RowGroups.isDenseCones(block)
                ? KernelCosts.FLOP * block.order * block.parts() * block.parts()
                : 3 * scalars.rowSeconds();
        return new BlockPlan(Plan.Kind.SECOND_ORDER, scalars.layout(), null, 2 * scalars.ownSeconds(), rows);
    }

    private BlockPlan denseOrCompletion(Method method) {
        if (method == Method.DENSE || (method != Method.COMPLETION && plainlyDense())) {
            return dense();
        }
        BlockPlan completion = completion();
        if (method == Method.COMPLETION || block.order > LARGEST_DENSE) {
            return completion;
        }
        BlockPlan dense = dense();
        return dense.seconds() <= COMPLETION_HANDICAP * completion.ownSeconds() + completion.rowSeconds() * ROW_HANDICAP
                ? dense
                : completion;
    }

    /** The block's conversion, where the method asks for it or it promises to beat the given plan and its dense rows. */
    BlockPlan conversionOr(BlockPlan whole, Method method) {
        boolean forced = method == Method.CONVERSION;
        double toBeat = whole.seconds() + CostModel.denseCholesky(block.parts());
        boolean open =
                method != Method.DENSE && method != Method.COMPLETION && toBeat > WORTH_CONVERTING && !plainlyDense();
        if (block.cone != Cone.SEMIDEFINITE || !(forced || open)) {
            return whole;
        }
        double spanning = heavyRows();
        double perVertex = (block.parts() - spanning) / block.order;
        ConversionCliques cliques = new ConversionCliques(analysis(), perVertex, spanning);
        ChordalAnalysis.Extension extension = cliques.cheapest(forced ? Double.POSITIVE_INFINITY : toBeat);
        CliqueTree tree = extension.tree();
        double seconds = passes() + cliques.seconds(tree);
        if (!forced && (tree.cliques() == 1 || CONVERSION_HANDICAP * seconds > toBeat)) {
            return whole;
        }
        double overlaps = tree.cost((own, separator) -> separator * (separator + 1.0) / 2);
        if (overlaps > Limits.CONSTRAINTS || SupernodalLayout.sizeOf(tree) > Integer.MAX_VALUE) {
            if (forced) {
                throw tooLarge(
                        tree.cost((own, separator) -> Math.pow(own + separator, 2) + Math.pow(separator, 4) / 10));
            }
            return whole;
        }
        return new BlockPlan(Plan.Kind.CONVERSION, new SupernodalLayout(tree), extension.ordering(), seconds, 0);
    }

    /** Rows with √n dyads or more. */
    private double heavyRows() {
        return (double) rows.stream()
                .filter(row -> row.dyads() >= Math.sqrt(block.order))
                .count();
    }

    private boolean plainlyDense() {
        return block.order <= ALWAYS_DENSE
                || new Positions(block.entries, block.order).count > 0.4 * block.order * block.order;
    }

    private BlockPlan diagonal() {
        int[] uses = new int[block.order];
        double products = 0;
        for (int e = block.to(BlockData.OBJECTIVE); e < block.entries.size(); e++) {
            products += ++uses[block.entries.row[e]];
        }
        return new BlockPlan(
                Plan.Kind.DIAGONAL,
                new DiagonalLayout(block.order),
                null,
                passes() + 30 * KernelCosts.ELEMENT * block.order,
                KernelCosts.ELEMENT * products);
    }

    private BlockPlan dense() {
        if (block.order > LARGEST_DENSE) {
            throw tooLarge((double) block.order * block.order);
        }
        SupernodalLayout layout =
                squares.computeIfAbsent(block.order, order -> new SupernodalLayout(CliqueTree.complete(order)));
        // Once Y is feasible, dY has only the constraints' entries.
        double nonzerosOfDy = 2.0 * (block.entries.size() - block.size(BlockData.OBJECTIVE));
        return new BlockPlan(
                Plan.Kind.DENSE,
                layout,
                null,
                passes() + CostModel.denseBlock(block.order, nonzerosOfDy),
                rowSeconds(RowCosts.dense(block.order)));
    }

    private BlockPlan completion() {
        // Rows with few dyads go by columns, and each of the others takes a product on the tree.
        double few = Math.sqrt(block.order);
        double columns = rows.stream()
                .mapToDouble(row -> row.dyads() < few ? row.dyads() : 0)
                .sum();
        double products = heavyRows();
        double fullBytes = 2.0 * Double.BYTES * block.order * block.order;
        boolean expandable =
                mayExpand && columns > 0 && fullBytes <= Math.max(EXPANSION_BYTES, 8.0 * block.parts() * block.parts());
        double solved = expandable ? Math.min(columns, block.order) : columns;
        ChordalAnalysis.Extension extension = analysis()
                .cheapest((own, separator) -> CostModel.completionClique(own, separator, solved)
                        + products * KernelCosts.treeProduct(own, separator));
        CliqueTree tree = extension.tree();
        if (SupernodalLayout.sizeOf(tree) > Integer.MAX_VALUE) {
            throw tooLarge(SupernodalLayout.sizeOf(tree));
        }
        double seconds = passes() + tree.cost((own, separator) -> CostModel.completionClique(own, separator, 0));
        RowCosts costs = RowCosts.completion(tree);
        double byPanels = rowSeconds(costs);
        double inFull = expandable ? costs.expansionSeconds() + rowSeconds(costs.expanded()) : byPanels;
        return new BlockPlan(
                Plan.Kind.COMPLETION,
                new SupernodalLayout(tree),
                inFull < byPanels,
                extension.ordering(),
                seconds,
                Math.min(inFull, byPanels),
                inFull < byPanels ? costs.expansionSeconds() : 0,
                byPanels);
    }

    private ChordalAnalysis analysis() {
        if (analysis == null) {
            analysis = analyses.thorough(block.pattern());
        }
        return analysis;
    }

    /** The passes over the data that an iteration makes. */
    private double passes() {
        return 12 * KernelCosts.ELEMENT * block.entries.size();
    }

    private double rowSeconds(RowCosts costs) {
        double seconds = 0;
        for (RowCosts.Row row : rows) {
            seconds += costs.seconds(costs.cheapest(row), row);
        }
        return seconds;
    }

    private ProblemTooLargeException tooLarge(double entries) {
        return new ProblemTooLargeException(
                "its block of order " + block.order + " passes the limit of 2^31 stored entries",
                entries * Double.BYTES * BlockPlan.DENSE_COPIES);
    }
}
