package org.chordwise.internal.interior;

import org.chordwise.Method;
import org.chordwise.spi.algorithm.Algorithm;
import org.chordwise.spi.algorithm.Proposal;
import org.chordwise.spi.algorithm.Request;
import org.chordwise.spi.algorithm.Settings;

/** The interior-point method, with dense blocks, completion or conversion. It applies to every problem. */
public final class InteriorPointAlgorithm implements Algorithm {
    @Override
    public String name() {
        return "interior-point";
    }

    @Override
    public boolean serves(Method method) {
        return method == Method.INTERIOR
                || method == Method.DENSE
                || method == Method.COMPLETION
                || method == Method.CONVERSION;
    }

    @Override
    public Role role(Settings settings) {
        return Role.COMPLETE;
    }

    @Override
    public Proposal propose(Request request) {
        return new InteriorProposal(request);
    }
}
