package org.chordwise.relaxations;

import org.chordwise.InvalidInputException;

/** Collects a quadratic function of variables that are 0 or 1. A result's labels are their values. */
public final class Qubo {
    private final QuadraticTerms terms;

    /** Starts with the function 0 of so many variables. */
    public Qubo(int variables) {
        terms = new QuadraticTerms(variables);
    }

    /**
     * Adds the term {@code coefficient · x_i x_j}, which is linear for i = j. Like terms add up.
     *
     * @return this function
     * @throws InvalidInputException if the coefficient is not finite, or above 1e100 in magnitude
     * @throws IndexOutOfBoundsException if there is no such variable
     */
    public Qubo add(int i, int j, double coefficient) {
        if (i == j) {
            terms.addLinear(i, coefficient);
        } else {
            terms.addProduct(i, j, coefficient);
        }
        return this;
    }

    /** Returns the problem of the least value of the function as it stands now. */
    public MaxCut minimize() {
        return toMaxCut(-1);
    }

    /** Returns the problem of its greatest value. */
    public MaxCut maximize() {
        return toMaxCut(1);
    }

    /** x_i is the cut between i and a reference vertex, and x_i x_j = (x_i + x_j − [i and j are cut]) / 2. */
    private MaxCut toMaxCut(int sign) {
        int reference = terms.variables;
        return terms.toMaxCut(
                sign,
                cuts -> (i, j, q) -> cuts.add(i, reference, q / 2)
                        .add(j, reference, q / 2)
                        .add(i, j, j == reference ? q / 2 : -q / 2),
                0,
                1);
    }

    @Override
    public String toString() {
        return "Qubo[" + terms.variables + " variables]";
    }
}
