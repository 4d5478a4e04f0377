package org.chordwise.firstorder;

import org.chordwise.Method;
import org.chordwise.firstorder.internal.subspace.SubspaceSolve;
import org.chordwise.spi.algorithm.Algorithm;
import org.chordwise.spi.algorithm.Proposal;
import org.chordwise.spi.algorithm.Request;
import org.chordwise.spi.algorithm.Settings;

/** Small projected problems in growing subspaces, meant for bisection. */
public final class SubspaceAlgorithm implements Algorithm {
    /** For the service loader. */
    public SubspaceAlgorithm() {}

    @Override
    public String name() {
        return "subspace";
    }

    @Override
    public boolean serves(Method method) {
        return method == Method.SUBSPACE;
    }

    @Override
    public Role role(Settings settings) {
        return Role.ON_REQUEST;
    }

    @Override
    public Proposal propose(Request request) {
        return new SpectralProposal(name(), request, SubspaceSolve::new);
    }
}
