package org.chordwise.firstorder;

import org.chordwise.Method;
import org.chordwise.firstorder.internal.bundle.BundleSolve;
import org.chordwise.spi.algorithm.Algorithm;
import org.chordwise.spi.algorithm.Proposal;
import org.chordwise.spi.algorithm.Request;
import org.chordwise.spi.algorithm.Settings;

/** The spectral bundle method: a less accurate bound, in little memory. */
public final class BundleAlgorithm implements Algorithm {
    /** For the service loader. */
    public BundleAlgorithm() {}

    @Override
    public String name() {
        return "bundle";
    }

    @Override
    public boolean serves(Method method) {
        return method == Method.BUNDLE;
    }

    @Override
    public Role role(Settings settings) {
        return Role.FALLBACK;
    }

    @Override
    public Proposal propose(Request request) {
        return new SpectralProposal(name(), request, BundleSolve::new);
    }
}
