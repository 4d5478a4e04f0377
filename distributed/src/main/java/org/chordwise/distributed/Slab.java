package org.chordwise.distributed;

import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.parallel.Worker;

/** Tiles of B or of its factor that lie one above the other, in double or in single precision. */
sealed interface Slab permits DoubleSlab, SingleSlab {
    int rows();

    int columns();

    /** The bytes of one number. */
    int numberBytes();

    Slab rows(int from, int count);

    /** Overwrites the lower triangle with its Cholesky factor, or returns false if it is not positive definite. */
    boolean cholesky();

    /** this = this R⁻ᵀ, for a lower triangle R. */
    void divideByRoot(Slab root, Worker worker);

    /** Subtracts A Aᵀ from the lower triangle. */
    void subtractGram(Slab a);

    /** this −= A Bᵀ. */
    void subtractProduct(Slab a, Slab b, Worker worker);

    /** Overwrites the range of v that starts at an index with R⁻¹ or R⁻ᵀ times it, where this is the lower triangle R. */
    void solve(boolean transposed, double[] v, int from, Arena scratch);

    /** Subtracts this, or its transpose, times a range of x from a range of y. */
    void subtractImage(boolean transposed, double[] x, int xFrom, double[] y, int yFrom, Arena scratch);

    void write(Packer out, int column);

    void read(Unpacker in, int column);

    default Body body() {
        Packer out = new Packer((long) numberBytes() * rows() * columns());
        for (int column = 0; column < columns(); column++) {
            write(out, column);
        }
        return out.body();
    }

    default void fill(Unpacker in) {
        for (int column = 0; column < columns(); column++) {
            read(in, column);
        }
        in.end();
    }
}
