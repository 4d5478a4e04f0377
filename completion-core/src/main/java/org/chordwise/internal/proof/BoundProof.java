package org.chordwise.internal.proof;

import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.chordwise.chordal.Analyses;
import org.chordwise.chordal.CliqueTree;
import org.chordwise.linalg.arrays.Rounding;
import org.chordwise.linalg.cost.KernelCosts;
import org.chordwise.linalg.memory.MemoryAccount;
import org.chordwise.linalg.parallel.Abandonable;
import org.chordwise.linalg.parallel.StopSignal;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.supernodal.SupernodalLayout;
import org.chordwise.linalg.symmetric.IntervalMatrix;
import org.chordwise.linalg.symmetric.Positions;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Certificate;
import org.chordwise.spi.model.Cone;
import org.chordwise.spi.model.Footprint;
import org.chordwise.spi.model.Repair;
import org.chordwise.spi.model.Sdp;
import org.jspecify.annotations.Nullable;

/** Proves bounds for one problem. Each block is analysed once, when it first has to be factored. */
public final class BoundProof {
    /** Up to this order a dense factorisation takes less time than ordering the block would. */
    private static final int ALWAYS_DENSE = 150;

    /** A search spends about this many seconds on making a bound tighter, once it has one. */
    private static final double TIGHTENING_SECONDS = 0.2;

    /** Forming, enclosing and scattering one entry of the data. */
    private static final double SECONDS_PER_ENTRY = 100 * KernelCosts.ELEMENT;

    private static final int MOST_HALVINGS = 12;

    /** Work that is predicted to take less than so many seconds is done however late it is. */
    private static final double TRIFLE = 0.01;

    private final Sdp sdp;
    private final Analyses analyses;
    private final MemoryAccount memory;
    private final StopSignal stop;
    private final @Nullable Positions[] positions;
    private final @Nullable CliqueTree[] trees;
    private final @Nullable CholeskyProof[] proofs;
    private final @Nullable FreeEquations free;
    private double seconds;

    public BoundProof(Sdp sdp, Analyses analyses, MemoryAccount memory) {
        this(sdp, analyses, memory, null, StopSignal.unstoppable());
    }

    /** With the equations of its free variables, whose exact solution a proof then encloses. */
    BoundProof(Sdp sdp, Analyses analyses, MemoryAccount memory, @Nullable FreeEquations free, StopSignal stop) {
        this.stop = stop;
        this.free = free;
        this.sdp = sdp;
        this.analyses = analyses;
        this.memory = memory;
        positions = new Positions[sdp.blocks.size()];

        trees = new CliqueTree[positions.length];
        proofs = new CholeskyProof[positions.length];
    }

    private Positions positions(int b) {
        Positions known = positions[b];
        if (known == null) {
            known = new Positions(sdp.blocks.get(b).entries, sdp.blocks.get(b).order);
            positions[b] = known;
        }
        return known;
    }

    /** The work's result, or null if it takes time that a stopped solve no longer has. */
    private <T> @Nullable T inTime(double predictedSeconds, Supplier<@Nullable T> work) {
        return predictedSeconds < TRIFLE ? work.get() : stop.withinGrace(work);
    }

    /** The same for work that passes over all the data. */
    private <T> @Nullable T inTime(Supplier<@Nullable T> work) {
        return inTime(SECONDS_PER_ENTRY * (double) sdp.entries(), work);
    }

    /** Whether there is time for a pass over the data. */
    boolean hasTime() {
        return inTime(() -> true) != null;
    }

    /** The predicted seconds of one proof on one core, for the blocks that are ordered. */
    double seconds() {
        return seconds;
    }

    boolean isAnalysed() {
        return IntStream.range(0, trees.length)
                .allMatch(b -> sdp.blocks.get(b).coupledOrder() <= 1 || trees[b] != null);
    }

    private CliqueTree ordered(BlockData block) {
        Supplier<CliqueTree> ordering = () -> analyses.any(block.pattern())
                .cheapest(KernelCosts::choleskyClique)
                .tree();
        return SECONDS_PER_ENTRY * block.entries.size() < TRIFLE
                ? ordering.get()
                : Abandonable.call(stop::check, ordering);
    }

    private CliqueTree tree(int b) {
        CliqueTree tree = trees[b];
        if (tree == null) {
            BlockData block = sdp.blocks.get(b);
            tree = block.order <= ALWAYS_DENSE || positions(b).count > 0.4 * block.order * block.order
                    ? CliqueTree.complete(block.order)
                    : ordered(block);
            trees[b] = tree;
            seconds += tree.cost(KernelCosts::choleskyClique) + SECONDS_PER_ENTRY * block.entries.size();
        }
        return tree;
    }

    /** Whether the factor of every block fits in memory, as far as there is time to find out. */
    public boolean fits() {
        return Boolean.TRUE.equals(inTime(() -> IntStream.range(0, trees.length)
                .allMatch(b -> sdp.blocks.get(b).coupledOrder() <= 1 || fits(tree(b)))));
    }

    private boolean fits(CliqueTree tree) {
        return SupernodalLayout.sizeOf(tree) <= Integer.MAX_VALUE
                && memory.fitsBeside(bytes(tree), Footprint.UNCOUNTED);
    }

    /** The factor, a copy of its top for a second thread, and one update. */
    private static double bytes(CliqueTree tree) {
        double clique = tree.cliques() == 1 ? 0 : tree.largestClique();
        return Double.BYTES * (SupernodalLayout.sizeOf(tree) + 2 * clique * clique);
    }

    /** The certificate of z + δw, or null if its Y cannot be proved to lie in the dual cone. */
    public @Nullable Certificate at(double[] z, Repair repair, double step, Worker worker) {
        return inTime(() -> repairedAt(z, repair, step, worker));
    }

    private @Nullable Certificate repairedAt(double[] z, Repair repair, double step, Worker worker) {
        double[] repaired = repair.applied(z, step);
        FreeEquations.Enclosed enclosed =
                free == null ? new FreeEquations.Enclosed(repaired, new double[z.length]) : free.near(repaired, worker);
        return enclosed == null ? null : at(enclosed, repair, step, worker);
    }

    private @Nullable Certificate at(FreeEquations.Enclosed enclosed, Repair repair, double step, Worker worker) {
        double bound = Rounding.dotUpward(sdp.rhs, enclosed.z(), sdp.constant);
        double spread = 0;
        for (int k = 0; k < sdp.constraints(); k++) {
            spread += Math.abs(sdp.rhs[k]) * enclosed.radius()[k];
        }
        bound = spread == 0 ? bound : Math.nextUp(bound + Rounding.SAFETY * spread);
        IntervalMatrix[] blocks = new IntervalMatrix[positions.length];
        Cone.Evidence[] evidence = new Cone.Evidence[positions.length];
        for (int b = 0; b < blocks.length; b++) {
            blocks[b] = SlackIntervals.of(
                    sdp.blocks.get(b), positions(b), enclosed.z(), free == null ? null : enclosed.radius());
            Cone cone = sdp.blocks.get(b).cone;
            evidence[b] = free != null && cone == Cone.FREE ? Cone.Evidence.PROVED : cone.examineDual(blocks[b]);
            if (evidence[b] == Cone.Evidence.NONE || !Double.isFinite(bound)) {
                return null;
            }
        }
        for (int b = 0; b < blocks.length; b++) {
            double[] diagonal = repair.diagonals.get(b);
            if (evidence[b] == Cone.Evidence.NEEDS_FACTOR && !factors(b, blocks[b], v -> step * diagonal[v], worker)) {
                return null;
            }
        }
        return new Certificate(enclosed.z(), bound, step, free != null);
    }

    private boolean factors(int b, IntervalMatrix y, IntToDoubleFunction repaired, Worker worker) {
        stop.check();
        CholeskyProof proof = proofs[b];
        if (proof == null) {
            if (!fits(tree(b)) || !memory.reserveBeside(bytes(tree(b)))) {
                return false;
            }
            proof = new CholeskyProof(tree(b), worker.threads());
            proofs[b] = proof;
        }
        CholeskyProof prepared = proof;
        long mark = worker.scratch().mark();
        try {
            return Boolean.TRUE.equals(inTime(seconds, () -> prepared.holds(y, repaired, worker)));
        } finally {
            worker.scratch().release(mark);
        }
    }

    /** The certificate that needs no factorisation, from a step that makes Y diagonally dominant, if there is one. */
    public @Nullable Certificate byDominance(double[] z, Repair repair, Worker worker) {
        return inTime(() -> at(z, repair, 1.001 * dominatingStep(z, repair) + Double.MIN_NORMAL, worker));
    }

    /** Whether Y fails in a scalar variable that the repair does not reach, such as a free one, so that no step can help. */
    boolean isBeyondRepair(double[] z, Repair repair) {
        for (int b = 0; b < positions.length; b++) {
            BlockData block = sdp.blocks.get(b);
            if (block.cone == Cone.FREE || block.cone == Cone.NONNEGATIVE) {
                IntervalMatrix y = SlackIntervals.of(block, positions(b), z);
                double[] reach = repair.diagonals.get(b);
                for (int v = 0; v < block.order; v++) {
                    double entry = block.cone == Cone.FREE ? -Math.abs(y.diagonal[v]) : y.diagonal[v];
                    if (reach[v] == 0 && entry < -y.diagonalRadius[v]) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private double dominatingStep(double[] z, Repair repair) {
        double step = 0;
        for (int b = 0; b < positions.length; b++) {
            step = Math.max(
                    step, repair.stepToDominate(b, SlackIntervals.of(sdp.blocks.get(b), positions(b), z).matrix));
        }
        return step;
    }

    /**
     * The certificate of a short step. It tries the guess, then longer steps, and bisects until the bound is within the
     * resolution of the best that this z can give.
     */
    public @Nullable Certificate search(double[] z, Repair repair, double guess, double resolution, Worker worker) {
        Certificate best = at(z, repair, guess, worker);
        if (repair.trace <= 0 || (best != null && guess * repair.trace <= resolution)) {
            return best;
        }
        double fine = resolution / repair.trace;
        double failed = 0;
        double step = guess;
        for (int tries = 0; best == null && tries < 4 && hasTime(); tries++) {
            failed = step;
            // G need not be diagonal, so dominance is only a guide to a step that is surely long enough.
            step = tries < 3 ? Math.max(4 * step, fine / 16) : 1e3 * Math.max(step, dominatingStep(z, repair));
            best = at(z, repair, step, worker);
        }
        for (int k = 0; best != null && k < MOST_HALVINGS && best.step() - failed > fine; k++) {
            if (k * seconds > TIGHTENING_SECONDS && best.step() <= 4 * Math.max(failed, guess)) {
                break;
            }
            double middle = failed > 0 ? Math.sqrt(failed * best.step()) : best.step() / 4;
            Certificate tighter = at(z, repair, middle, worker);
            failed = tighter == null ? middle : failed;
            best = tighter == null ? best : tighter;
        }
        return best;
    }
}
