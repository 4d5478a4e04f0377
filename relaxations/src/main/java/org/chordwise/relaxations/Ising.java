package org.chordwise.relaxations;

import org.chordwise.InvalidInputException;

/** Collects the energy Σ J_ij s_i s_j + Σ h_i s_i of spins that are −1 or +1. In a result, label 1 is the spin +1. */
public final class Ising {
    private final QuadraticTerms terms;

    /** Starts with the energy 0 of so many spins. */
    public Ising(int spins) {
        terms = new QuadraticTerms(spins);
    }

    /**
     * Adds the term {@code coupling · s_i s_j}. Like terms add up.
     *
     * @return this energy
     * @throws InvalidInputException if the coefficient is not finite, or above 1e100 in magnitude
     * @throws IndexOutOfBoundsException if there is no such spin
     */
    public Ising couple(int i, int j, double coupling) {
        terms.addProduct(i, j, coupling);
        return this;
    }

    /**
     * Adds the term {@code field · s_i}.
     *
     * @return this energy
     * @throws InvalidInputException if the coefficient is not finite, or above 1e100 in magnitude
     * @throws IndexOutOfBoundsException if there is no such spin
     */
    public Ising field(int i, double field) {
        terms.addLinear(i, field);
        return this;
    }

    /** Returns the problem of the least energy, for the terms as they stand now. */
    public MaxCut minimize() {
        // s_i s_j = 1 − 2 [i and j are cut], and a field couples to a reference vertex of spin −1.
        int reference = terms.variables;
        return terms.toMaxCut(
                -1,
                cuts -> (i, j, c) -> cuts.constant(j == reference ? -c : c).add(i, j, j == reference ? 2 * c : -2 * c),
                -1,
                1);
    }

    @Override
    public String toString() {
        return "Ising[" + terms.variables + " spins]";
    }
}
