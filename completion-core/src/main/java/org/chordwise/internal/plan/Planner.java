package org.chordwise.internal.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.chordwise.Method;
import org.chordwise.Plan;
import org.chordwise.ProblemTooLargeException;
import org.chordwise.chordal.Analyses;
import org.chordwise.internal.conversion.Conversion;
import org.chordwise.linalg.parallel.Abandonable;
import org.chordwise.linalg.supernodal.SupernodalLayout;
import org.chordwise.spi.algorithm.Settings;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Footprint;
import org.chordwise.spi.model.Sdp;
import org.chordwise.spi.newton.Distribution;
import org.chordwise.spi.newton.SharedPlan;
import org.jspecify.annotations.Nullable;

/** Prices the ways to solve a presolved problem, and chooses the fastest that fits. */
public final class Planner {
    /** Below this order a dense Schur system takes a millisecond, and no analysis could repay itself. */
    private static final int ALWAYS_DENSE = 300;

    /** A row that joins two cliques: its two entries, and its place in the plan's tables and in the pattern of B. */
    private static final double BYTES_PER_OVERLAP = 400;

    /** Predictions are rough, so members are used only where they promise to be this many times as fast. */
    private static final double LEAST_GAIN = 1.25;

    private final Sdp sdp;
    private final Settings settings;
    private final DoublePredicate fitsInMemory;
    private final Analyses analyses;
    private final Map<Integer, SupernodalLayout> squares = new HashMap<>();
    private final List<SolvePlan> candidates = new ArrayList<>();

    public Planner(Sdp sdp, Settings settings, Analyses analyses, DoublePredicate fitsInMemory) {
        this.fitsInMemory = fitsInMemory;
        this.analyses = analyses;
        this.sdp = sdp;
        this.settings = settings;
        Method method = settings.method();
        List<BlockPlan> whole = new ArrayList<>();
        List<BlockPlan> converting = new ArrayList<>();
        for (BlockData block : sdp.blocks) {
            Abandonable.checkpoint();

            BlockPlanner planner = new BlockPlanner(block, squares, analyses, true);
            BlockPlan unconverted = planner.plan(method);
            whole.add(unconverted);
            converting.add(planner.conversionOr(unconverted, method));
        }
        SolvePlan converted = converted(converting);
        if (converted != null) {
            addWithEachSchur(converted);
        }
        if (converted == null || method != Method.CONVERSION) {
            addWithEachSchur(new SolvePlan(sdp, whole));
        }
        candidates.replaceAll(this::placed);
        candidates.sort(Comparator.comparingDouble(this::seconds));
    }

    /** A method that the user has named always uses the members. Otherwise they must be faster, or have the memory that is lacking. */
    private SolvePlan placed(SolvePlan alone) {
        if (settings.cluster() == null) {
            return alone;
        }
        SolvePlan shared = alone.sharedAmong(settings.members());
        return settings.method() != Method.AUTO || !fits(alone) || LEAST_GAIN * seconds(shared) < seconds(alone)
                ? shared
                : alone;
    }

    private double seconds(SolvePlan plan) {
        Distribution cluster = settings.cluster();
        return cluster == null
                ? plan.seconds()
                : ClusterCost.seconds(plan, settings.threads(), cluster.capacity(settings.threads()));
    }

    private @Nullable SolvePlan converted(List<BlockPlan> plans) {
        Map<Integer, SupernodalLayout> layouts = new HashMap<>();
        for (int b = 0; b < plans.size(); b++) {
            if (plans.get(b).kind() == Plan.Kind.CONVERSION) {
                layouts.put(b, (SupernodalLayout) plans.get(b).layout());
            }
        }
        if (layouts.isEmpty()) {
            return null;
        }
        double bytes = layouts.values().stream()
                .mapToDouble(Planner::leastConvertedBytes)
                .sum();
        if (bytes > Footprint.UNCOUNTED && !fitsInMemory.test(bytes)) {
            if (settings.method() == Method.CONVERSION) {
                throw new ProblemTooLargeException("the limit leaves no room for its conversion", bytes);
            }
            return null;
        }
        Conversion conversion = new Conversion(sdp, layouts);
        Iterator<BlockData> data = conversion.reduced().blocks.iterator();
        List<BlockPlan> blocks = new ArrayList<>();
        for (int b = 0; b < plans.size(); b++) {
            SupernodalLayout layout = layouts.get(b);
            for (int left = layout == null ? 1 : layout.tree().cliques(); left > 0; left--) {
                Abandonable.checkpoint();
                BlockData block = data.next();
                blocks.add(
                        layout == null
                                ? plans.get(b)
                                : new BlockPlanner(block, squares, analyses, false).plan(Method.DENSE));
            }
        }
        return new SolvePlan(conversion.reduced(), blocks, SchurKind.DENSE, null, conversion, plans, 0);
    }

    /** Pricing a conversion means making it, so one that surely does not fit is not priced. A clique's rows are dense in B. */
    private static double leastConvertedBytes(SupernodalLayout layout) {
        return layout.tree().cost((own, separator) -> {
            double overlaps = separator * (separator + 1.0) / 2;
            return BYTES_PER_OVERLAP * overlaps + Double.BYTES * overlaps * overlaps / 2;
        });
    }

    private void addWithEachSchur(SolvePlan dense) {
        Abandonable.checkpoint();
        candidates.add(dense);
        Distribution cluster = settings.cluster();
        SchurPattern pattern =
                (cluster != null && cluster.needsDenseSchur()) || dense.sdp().constraints() < ALWAYS_DENSE
                        ? null
                        : SchurPattern.of(dense.sdp(), dense.blocks());
        if (pattern != null) {
            candidates.add(dense.withPattern(pattern));
        }
    }

    /** Every way that was priced, fastest first. */
    public List<SolvePlan> candidates() {
        return candidates;
    }

    public double bytes(SolvePlan plan) {
        return plan.bytes(settings.threads());
    }

    public boolean fits(SolvePlan plan) {
        return fitsInMemory.test(bytes(plan));
    }

    public Optional<SolvePlan> fastestThatFits() {
        return candidates.stream().filter(this::fits).findFirst();
    }

    /** The fastest way that fits, or else the smallest. */
    public SolvePlan chosen() {
        return fastestThatFits().orElseGet(() -> Collections.min(candidates, Comparator.comparingDouble(this::bytes)));
    }

    /** The fastest way that converts nothing, if the method allows one. */
    public Optional<SolvePlan> unconverted() {
        return candidates.stream().filter(plan -> plan.conversion() == null).findFirst();
    }

    /** The way with every matrix block dense, if none is too large for that. */
    public Optional<SolvePlan> dense() {
        if (sdp.blocks.stream().anyMatch(block -> block.coupledOrder() > BlockPlanner.LARGEST_DENSE)) {
            return Optional.empty();
        }
        SolvePlan dense = again(sdp, Collections.nCopies(sdp.blocks.size(), SharedPlan.Storage.PLAIN), false);
        return Optional.of(placed(
                unconverted().map(SolvePlan::pattern).map(dense::withPattern).orElse(dense)));
    }

    /** The plan that holds each block, and B, in the given way. It is the same wherever it is made. */
    public static SolvePlan again(Sdp sdp, List<SharedPlan.Storage> storage, boolean sparse) {
        Map<Integer, SupernodalLayout> squares = new HashMap<>();
        List<BlockPlan> blocks = new ArrayList<>();
        for (SharedPlan.Storage held : storage) {
            BlockPlan block = new BlockPlanner(sdp.blocks.get(blocks.size()), squares, new Analyses(), true)
                    .plan(held == SharedPlan.Storage.PLAIN ? Method.DENSE : Method.COMPLETION);
            blocks.add(held == SharedPlan.Storage.EXPANDED ? block : block.unexpanded());
        }
        SolvePlan dense = new SolvePlan(sdp, blocks);
        SchurPattern pattern = sparse ? SchurPattern.of(sdp, blocks) : null;
        return pattern == null ? dense : dense.withPattern(pattern);
    }
}
