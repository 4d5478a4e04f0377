package org.chordwise.firstorder.spi;

import java.util.List;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.spi.model.Sdp;
import org.chordwise.spi.newton.Distribution;

/** The work on the data that a cluster can share out by constraints. Each result is a sum over the shares. */
public interface Constraints extends AutoCloseable {
    /** Members that can hold the shares. The module {@code distributed} provides them. */
    interface Host {
        Constraints share(Sdp sdp, Distribution.Caller caller);
    }

    /** Sets S = F0 − Fᵀy. */
    void moveTo(double[] y, Worker worker);

    /** S times each panel, whose width is a multiple of {@code SparseRows.LANES}. */
    List<Panel> multiply(List<Panel> panels, Worker worker);

    /**
     * The lower triangle of Mᵀ M, in a full column-major square. Row k of M is svec(Pᵀ Fk P) for each panel P in turn,
     * and then entry k of each vector. An svec lists the lower triangle by rows, with √2 off the diagonal.
     */
    double[] gram(List<Panel> panels, List<double[]> vectors, Worker worker);

    @Override
    void close();
}
