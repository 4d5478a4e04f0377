package org.chordwise.distributed;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.SingleMatrix;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.dense.SingleFactor;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.spi.newton.Shift;

/** What a member does with its tiles of B as they were assembled, in double precision. */
record TileMatrix(Tiles tiles) {
    /** So many columns are used from both sides while they are in the cache. */
    private static final int STRIP = 8;

    /** The diagonal of its diagonal tiles, one after the other. */
    double[] diagonal() {
        return Arrays.stream(tiles.ownColumns())
                .filter(j -> tiles.owns(j, j))
                .mapToObj(j -> tiles.matrix(j, j))
                .flatMapToDouble(stack -> IntStream.range(0, stack.columns()).mapToDouble(d -> stack.get(d, d)))
                .toArray();
    }

    void shift(double shift) {
        for (int j : tiles.ownColumns()) {
            Matrix stack = tiles.matrix(j, j);
            for (int d = 0; tiles.owns(j, j) && d < stack.columns(); d++) {
                stack.set(d, d, Shift.applied(stack.get(d, d), shift));
            }
        }
    }

    /** Sets one column of tiles in single precision to these, with rows and columns scaled. */
    void roundInto(Tiles single, int j, double[] scales, Worker worker) {
        double[] ofRows = tiles.grid.compact(tiles.rank, scales);
        Matrix source = tiles.matrix(j, j);
        SingleMatrix target = ((SingleSlab) single.stack(j, j)).matrix();
        worker.forEach(
                source.columns(),
                (c, serial) -> target.column(c)
                        .setScaled(source.column(c), scales[j * tiles.grid.tile() + c], ofRows, SingleFactor.FLOOR));
    }

    /** Its terms of B v. */
    double[] times(double[] v, Worker worker) {
        int[] columns = tiles.ownColumns();
        double[][] parts = new double[worker.threads()][];
        worker.forEach(
                parts.length,
                (part, serial) -> parts[part] = times(
                        v,
                        IntStream.range(0, columns.length)
                                .filter(k -> k % parts.length == part)
                                .map(k -> columns[k])
                                .toArray(),
                        serial.scratch()));
        for (int part = 1; part < parts.length; part++) {
            Doubles.addScaled(parts[0], 1, parts[part]);
        }
        return parts[0];
    }

    private double[] times(double[] v, int[] columns, Arena scratch) {
        Grid grid = tiles.grid;
        Vector whole = scratch.vector(v.length);
        whole.copyFrom(v, 0);
        Vector ofRows = scratch.vector(grid.height(tiles.rank, 0));
        ofRows.copyFrom(grid.compact(tiles.rank, v), 0);
        Vector sum = scratch.zeros(v.length);
        Vector sumOfRows = scratch.zeros(ofRows.length());
        for (int j : columns) {
            Vector argument = whole.slice(j * grid.tile(), grid.size(j));
            Vector image = sum.slice(j * grid.tile(), grid.size(j));
            if (tiles.owns(j, j)) {
                image.setSymmetricProduct(tiles.matrix(j, j).rows(0, grid.size(j)), argument);
            }
            Matrix below = tiles.matrix(j + 1, j);
            int top = ofRows.length() - below.rows();
            for (int first = 0; first < below.columns() && below.rows() > 0; first += STRIP) {
                Matrix strip = below.columns(first, Math.min(STRIP, below.columns() - first));
                sumOfRows.slice(top, strip.rows()).multiply(1, strip, argument.slice(first, strip.columns()), 1);
                image.slice(first, strip.columns()).multiply(1, strip.transposed(), ofRows.slice(top, strip.rows()), 1);
            }
        }
        for (int i = grid.firstRow(tiles.rank, 0); i < grid.tiles(); i += grid.rows()) {
            sum.slice(i * grid.tile(), grid.size(i))
                    .addScaled(1, sumOfRows.slice(i / grid.rows() * grid.tile(), grid.size(i)));
        }
        return sum.toArray();
    }
}
