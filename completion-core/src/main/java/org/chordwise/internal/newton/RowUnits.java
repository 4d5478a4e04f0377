package org.chordwise.internal.newton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.chordwise.internal.blocks.Block;
import org.chordwise.internal.blocks.SchurShare;
import org.chordwise.linalg.arrays.IntList;
import org.chordwise.linalg.cost.KernelCosts;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.spi.newton.RowSink;
import org.chordwise.spi.newton.SharedIterate;

/**
 * The Schur rows divided into units of work. A unit is a range of rows, and alone writes to them, block after block. So
 * units run in any order, anywhere, and B comes out the same.
 */
public final class RowUnits implements SharedIterate.Units {
    /** Enough units to even out wrong predictions, few enough to keep the panels wide. */
    private static final int UNITS_PER_THREAD = 6;

    private record Piece(SchurShare share, int from, int to) {}

    private final int[] firstRow;
    private final List<List<Piece>> pieces = new ArrayList<>();

    /** Takes the first row of each unit, and last the number of rows. */
    public RowUnits(List<SchurShare> shares, int[] firstRow) {
        this.firstRow = firstRow;
        for (int unit = 0; unit < count(); unit++) {
            pieces.add(new ArrayList<>());
        }
        for (SchurShare share : shares) {
            int[] rows = share.rows();
            for (int from = 0, to = 0; from < rows.length; from = to) {
                int found = Arrays.binarySearch(firstRow, rows[from]);
                int unit = found >= 0 ? found : -found - 2;
                while (to < rows.length && rows[to] < firstRow[unit + 1]) {
                    to++;
                }
                pieces.get(unit).add(new Piece(share, from, to));
            }
        }
    }

    public static List<SchurShare> sharesOf(List<Block> blocks) {
        return blocks.stream().map(Block::schurShare).toList();
    }

    /** Units of about equal predicted time, a few for each thread. */
    public static RowUnits balanced(List<SchurShare> shares, int rows, int threads) {
        double[] seconds = secondsOfRows(shares, rows);
        double even = Math.max(KernelCosts.WORTH_SHARING, Arrays.stream(seconds).sum() / (UNITS_PER_THREAD * threads));
        IntList firstRow = new IntList();
        double load = Double.POSITIVE_INFINITY;
        for (int row = 0; row < rows; row++) {
            if (load + seconds[row] / 2 > even) {
                firstRow.add(row);
                load = 0;
            }
            load += seconds[row];
        }
        firstRow.add(rows);
        return new RowUnits(shares, firstRow.toArray());
    }

    /** The predicted seconds of each row. */
    public static double[] secondsOfRows(List<SchurShare> shares, int rows) {
        double[] seconds = new double[rows];
        for (SchurShare share : shares) {
            for (int part = 0; part < share.rows().length; part++) {
                seconds[share.rows()[part]] += share.seconds(part);
            }
        }
        return seconds;
    }

    @Override
    public int count() {
        return firstRow.length - 1;
    }

    @Override
    public int firstRow(int unit) {
        return firstRow[unit];
    }

    @Override
    public long run(int unit, RowSink sink, Worker worker) {
        long operations = 0;
        for (Piece piece : pieces.get(unit)) {
            operations += piece.share().addRows(piece.from(), piece.to(), sink, worker);
        }
        return operations;
    }

    @Override
    public long runSlice(int unit, int slice, int slices, RowSink sink, Worker worker) {
        long operations = 0;
        for (Piece piece : pieces.get(unit)) {
            operations += piece.share().addSlice(piece.from(), slice, slices, sink, worker);
        }
        return operations;
    }
}
