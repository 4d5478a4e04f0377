package org.chordwise.extended.internal.wide;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.natives.WideView;

/** A matrix of wide numbers on the heap, or a view of part of one. */
public final class WideMatrix {
    /** A product of fewer multiplications of words than this is over before another thread has woken. */
    private static final double WORTH_SHARING = 4e5;

    /** Each thread gets a few pieces, so that one that is held up delays little. */
    private static final int PIECES_PER_THREAD = 3;

    /** No piece has more multiplications of words, since neither a stop nor the garbage collector can interrupt one. */
    private static final double LARGEST_PIECE = 1e8;

    final WideView view;

    private WideMatrix(WideView view) {
        this.view = view;
    }

    /** A column-major matrix of zeros. */
    public static WideMatrix zeros(int words, int rows, int columns) {
        double[] data = new double[Math.toIntExact((long) words * rows * columns)];
        return new WideMatrix(new WideView(words, data, 0, rows, columns, words, words * rows));
    }

    public static WideMatrix scalar(int words, double value) {
        WideMatrix scalar = zeros(words, 1, 1);
        scalar.set(0, 0, value);
        return scalar;
    }

    public int words() {
        return view.words();
    }

    public int rows() {
        return view.rows();
    }

    public int columns() {
        return view.columns();
    }

    public WideMatrix zerosLike() {
        return zeros(words(), rows(), columns());
    }

    public WideMatrix copy() {
        WideMatrix copy = zerosLike();
        copy.copyFrom(this);
        return copy;
    }

    public WideMatrix block(int row, int column, int height, int width) {
        Objects.checkFromIndexSize(row, height, rows());
        Objects.checkFromIndexSize(column, width, columns());
        return new WideMatrix(new WideView(
                words(), view.data(), view.offset(row, column), height, width, view.down(), view.across()));
    }

    public WideMatrix rows(int from, int count) {
        return block(from, 0, count, columns());
    }

    public WideMatrix columns(int from, int count) {
        return block(0, from, rows(), count);
    }

    public WideMatrix transposed() {
        return new WideMatrix(view.transposed());
    }

    /** The column-major matrix that starts at a row of this column. */
    public WideMatrix reshaped(int from, int height, int width) {
        WideView part = rows(from, Math.multiplyExact(height, width)).view;
        return new WideMatrix(
                new WideView(words(), part.data(), part.at(), height, width, part.down(), part.down() * height));
    }

    private int at(int row, int column) {
        return view.offset(Objects.checkIndex(row, rows()), Objects.checkIndex(column, columns()));
    }

    /** An entry, rounded to double. */
    public double get(int row, int column) {
        return view.data()[at(row, column)];
    }

    /** The first column, rounded to double. */
    public double[] rounded() {
        double[] values = new double[rows()];
        for (int i = 0; i < values.length; i++) {
            values[i] = view.data()[view.offset(i, 0)];
        }
        return values;
    }

    public BigDecimal exact(int row, int column) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int word = 0; word < words(); word++) {
            sum = sum.add(new BigDecimal(view.data()[at(row, column) + word]));
        }
        return sum;
    }

    public void set(int row, int column, double value) {
        int at = at(row, column);
        Arrays.fill(view.data(), at + 1, at + words(), 0);
        view.data()[at] = value;
    }

    /** Sets an entry to the nearest wide number, word by word. */
    public void set(int row, int column, BigDecimal value) {
        BigDecimal rest = value;
        for (int word = 0; word < words(); word++) {
            double nearest = Double.parseDouble(rest.toString());
            view.data()[at(row, column) + word] = nearest;
            rest = rest.subtract(new BigDecimal(nearest));
        }
    }

    /** Copies one entry of another matrix. */
    public void set(int row, int column, WideMatrix source, int sourceRow, int sourceColumn) {
        System.arraycopy(source.view.data(), source.at(sourceRow, sourceColumn), view.data(), at(row, column), words());
    }

    /** Multiplies an entry by a power of two, which is exact. */
    public void shift(int row, int column, double powerOfTwo) {
        for (int word = 0, at = at(row, column); word < words(); word++) {
            view.data()[at + word] *= powerOfTwo;
        }
    }

    public void copyFrom(WideMatrix source) {
        boolean gapless = view.down() == words() && source.view.down() == words() && source.rows() == rows();
        for (int j = 0; j < columns() && rows() > 0; j++) {
            if (gapless) {
                System.arraycopy(source.view.data(), source.at(0, j), view.data(), at(0, j), rows() * words());
            }
            for (int i = 0; i < rows() && !gapless; i++) {
                set(i, j, source, i, j);
            }
        }
    }

    /** this += scale · other, for columns. */
    public void addScaled(double scale, WideMatrix other) {
        if (scale != 0) {
            view.product(false, other.view, scalar(words(), scale).view, true);
        }
    }

    /** scale · this, for a column. */
    public WideMatrix scaled(double scale) {
        WideMatrix result = zerosLike();
        result.addScaled(scale, this);
        return result;
    }

    /** Multiplies a column by a matrix of one entry. */
    public void scale(WideMatrix factor) {
        view.product(false, view, factor.view, false);
    }

    /** thisᵀ other, for columns, as a matrix of one entry. */
    public WideMatrix dot(WideMatrix other) {
        WideMatrix sum = zeros(words(), 1, 1);
        sum.view.product(false, view.transposed(), other.view, true);
        return sum;
    }

    public WideMatrix times(WideMatrix other, Worker worker) {
        WideMatrix product = zeros(words(), rows(), other.columns());
        product.addProduct(this, other, worker);
        return product;
    }

    public void addProduct(WideMatrix a, WideMatrix b, Worker worker) {
        accumulate(false, a, b, worker);
    }

    public void subtractProduct(WideMatrix a, WideMatrix b, Worker worker) {
        accumulate(true, a, b, worker);
    }

    /** The kernel takes four rows at once, and threads share the rows. So it gets the product whose rows are many. */
    private void accumulate(boolean negated, WideMatrix a, WideMatrix b, Worker worker) {
        if (columns() > rows()) {
            transposed().accumulate(negated, b.transposed(), a.transposed(), worker);
            return;
        }
        double work = (double) rows() * columns() * a.columns() * words() * words();
        if (work < WORTH_SHARING) {
            view.product(negated, a.view, b.view, true);
            return;
        }
        double pieces = Math.max(PIECES_PER_THREAD * worker.threads(), work / LARGEST_PIECE);
        int height = 4 * (int) Math.ceil(rows() / (4 * pieces));
        worker.forEach((rows() + height - 1) / height, (piece, serial) -> {
            int from = piece * height;
            int count = Math.min(height, rows() - from);
            rows(from, count).view.product(negated, a.rows(from, count).view, b.view, true);
        });
    }
}
