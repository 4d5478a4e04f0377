package org.chordwise.firstorder.spi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.natives.SparseRows;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Sdp;

/** The constraints {@code from .. to} of a problem, on this machine. The objective goes with the range that asks for it. */
public final class ConstraintRange implements Constraints {
    /** Rows of M in one call of BLAS. */
    private static final int CHUNK = 256;

    /** Less work than this, in entries times the width, is not worth another thread. */
    private static final double WORTH_SHARING = 2e5;

    private final Sdp sdp;
    private final int from;
    private final int to;
    private final List<BlockSum> sums = new ArrayList<>();

    public ConstraintRange(Sdp sdp, int from, int to, boolean withObjective) {
        this.sdp = sdp;
        this.from = from;
        this.to = to;
        for (BlockData block : sdp.blocks) {
            sums.add(new BlockSum(block, partOf(block, from), partOf(block, to), withObjective));
        }
    }

    /** The first part of a block whose constraint is not before this one. */
    private static int partOf(BlockData block, int constraint) {
        int found = Arrays.binarySearch(block.constraints, constraint);
        return found >= 0 ? found : -found - 1;
    }

    /** The entries that a product with a block of this range reads. */
    public int entries(int block) {
        SparseRows rows = sums.get(block).rows;
        return rows.entriesBefore(rows.order());
    }

    @Override
    public void moveTo(double[] y, Worker worker) {
        sums.forEach(sum -> sum.moveTo(y));
    }

    @Override
    public List<Panel> multiply(List<Panel> panels, Worker worker) {
        List<Panel> products = new ArrayList<>();
        double work = 0;
        for (Panel panel : panels) {
            products.add(new Panel(panel.block(), panel.width(), new double[panel.rows().length]));
            work += (double) panel.width() * entries(panel.block());
        }
        int threads = (int) Math.min(worker.threads(), work / WORTH_SHARING + 1);
        worker.forEach(threads, (thread, serial) -> {
            for (int k = 0; k < panels.size(); k++) {
                Panel panel = panels.get(k);
                SparseRows rows = sums.get(panel.block()).rows;
                int first = (int) ((long) rows.order() * thread / threads);
                int end = (int) (rows.order() * (thread + 1L) / threads);
                rows.multiply(
                        panel.rows(), panel.width(), first, end, products.get(k).rows(), first * panel.width());
            }
        });
        return products;
    }

    @Override
    public double[] gram(List<Panel> panels, List<double[]> vectors, Worker worker) {
        int size = panels.stream().mapToInt(Panel::pairs).sum() + vectors.size();
        int chunks = (to - from + CHUNK - 1) / CHUNK;
        double[][] parts = new double[Math.max(1, Math.min(worker.threads(), chunks))][];
        worker.forEach(parts.length, (part, serial) -> {
            Vector sum = serial.scratch().zeros(size * size);
            Vector staged = serial.scratch().vector(size * Math.min(CHUNK, to - from));
            double[] rows = new double[staged.length()];
            for (int chunk = part; chunk < chunks; chunk += parts.length) {
                int first = from + chunk * CHUNK;
                int count = Math.min(CHUNK, to - first);
                fill(rows, size, first, count, panels, vectors);
                staged.copyFrom(rows, 0);
                sum.matrix(0, size, size).gram(1, staged.matrix(0, size, count), 1);
            }
            parts[part] = sum.toArray();
        });
        for (int part = 1; part < parts.length; part++) {
            Doubles.addScaled(parts[0], 1, parts[part]);
        }
        return parts[0];
    }

    private void fill(double[] rows, int size, int first, int count, List<Panel> panels, List<double[]> vectors) {
        Arrays.fill(rows, 0);
        int at = 0;
        for (Panel panel : panels) {
            BlockData block = sdp.blocks.get(panel.block());
            for (int part = partOf(block, first);
                    part < block.parts() && block.constraints[part] < first + count;
                    part++) {
                for (int e = block.from(part); e < block.to(part); e++) {
                    project(block.entries, e, panel, rows, (block.constraints[part] - first) * size + at);
                }
            }
            at += panel.pairs();
        }
        for (double[] vector : vectors) {
            for (int k = 0; k < count; k++) {
                rows[k * size + at] = vector[first + k];
            }
            at++;
        }
    }

    /** Adds svec(Pᵀ E P) for the symmetric matrix E of one entry. */
    private static void project(Entries entries, int e, Panel panel, double[] row, int start) {
        double[] p = panel.rows();
        int i = entries.row[e] * panel.width();
        int j = entries.column[e] * panel.width();
        double weight = entries.weight(e);
        for (int a = 0, at = start; a < panel.width(); at += ++a) {
            double left = Math.sqrt(0.5) * weight * p[i + a];
            double right = Math.sqrt(0.5) * weight * p[j + a];
            for (int b = 0; b < a; b++) {
                row[at + b] += left * p[j + b] + right * p[i + b];
            }
            row[at + a] += weight * p[i + a] * p[j + a];
        }
    }

    @Override
    public void close() {
        // It holds only the heap.
    }
}
