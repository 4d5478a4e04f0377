package org.chordwise.distributed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chordwise.firstorder.spi.ConstraintRange;
import org.chordwise.firstorder.spi.Panel;
import org.chordwise.linalg.cost.KernelCosts;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Sdp;

/** The constraints of a bundle solve, in ranges whose entries follow the members' shares. The caller's has the objective. */
final class BundleWork implements Work {
    static final int KIND = 1;

    /** No panel, and no list of vectors, is wider than this. */
    private static final int WIDEST = 64;

    private final Sdp sdp;

    BundleWork(Sdp sdp) {
        this.sdp = sdp;
    }

    @Override
    public void write(Packer out) {
        ProblemCodec.write(sdp, out.putInt(KIND));
    }

    static BundleWork read(Unpacker in) {
        return new BundleWork(ProblemCodec.readSdp(in));
    }

    @Override
    public double bytes(int threads, double part) {
        return 4.0 * Double.BYTES * WIDEST * (double) sdp.order() + 100.0 * (double) sdp.entries();
    }

    /** The Gram matrix, with a few hundred numbers for each entry and their products for each constraint. */
    @Override
    public double commandSeconds() {
        return 300 * KernelCosts.ELEMENT * (double) sdp.entries() + 1e5 * KernelCosts.FLOP * sdp.constraints();
    }

    /** The first constraint of each member, and last their number. */
    int[] ranges(Division division) {
        long[] before = new long[sdp.constraints() + 1];
        for (BlockData block : sdp.blocks) {
            for (int part = 0; part < block.parts(); part++) {
                before[block.constraints[part] + 1] += block.size(part);
            }
        }
        Arrays.setAll(before, k -> k == 0 ? 0 : before[k - 1] + before[k] + 1);
        int[] first = new int[division.members() + 1];
        Arrays.setAll(first, rank -> {
            double part = Arrays.stream(division.shares(), 0, rank).sum()
                    / Arrays.stream(division.shares()).sum();
            int found = Arrays.binarySearch(before, (long) (part * (double) before[before.length - 1]));
            return found >= 0 ? found : -found - 1;
        });
        return first;
    }

    static Packer write(Packer out, List<Panel> panels) {
        out.putInt(panels.size());
        panels.forEach(panel -> out.putInt(panel.block()).putInt(panel.width()).putDoubles(panel.rows()));
        return out;
    }

    List<Panel> readPanels(Unpacker in) {
        List<Panel> panels = new ArrayList<>();
        for (int left = in.getCount(2 * Integer.BYTES); left > 0; left--) {
            int block = in.getInt(0, sdp.blocks.size() - 1);
            int width = in.getInt(1, WIDEST);
            panels.add(new Panel(block, width, in.getDoubles(Math.multiplyExact(width, sdp.blocks.get(block).order))));
        }
        return panels;
    }

    @Override
    public Part part(int rank, Division division, Worker worker) {
        int[] first = ranges(division);
        return new Range(first[rank], first[rank + 1], rank == 0);
    }

    @Override
    public void close() {
        // It holds only the heap.
    }

    /** A member is sent only its own entries of each vector of constraints. */
    private final class Range implements Part {
        private final int from;
        private final int to;
        private final ConstraintRange constraints;

        Range(int from, int to, boolean withObjective) {
            this.from = from;
            this.to = to;
            constraints = new ConstraintRange(sdp, from, to, withObjective);
        }

        @Override
        public void run(Tag.Kind command, Unpacker arguments, Packer answer, Exchange exchange, Worker worker) {
            List<Panel> panels = readPanels(arguments);
            List<double[]> vectors = new ArrayList<>();
            for (int left = arguments.getInt(0, WIDEST); left > 0; left--) {
                vectors.add(new double[to]);
                System.arraycopy(arguments.getDoubles(to - from), 0, vectors.get(vectors.size() - 1), from, to - from);
            }
            arguments.end();
            if (command == Tag.Kind.MULTIPLY) {
                vectors.forEach(y -> constraints.moveTo(y, worker));
                write(answer, constraints.multiply(panels, worker));
                panels.forEach(
                        panel -> exchange.work.addAndGet(2L * panel.width() * constraints.entries(panel.block())));
            } else {
                Unpacker.require(
                        command == Tag.Kind.GRAM
                                && panels.stream().mapToInt(Panel::width).sum() <= WIDEST,
                        "it is no command");
                double[] gram = constraints.gram(panels, vectors, worker);
                answer.putDoubles(gram);
                exchange.work.addAndGet((long) gram.length * (to - from));
            }
        }

        @Override
        public void close() {
            constraints.close();
        }
    }
}
