package org.chordwise.internal.plan;

import org.chordwise.chordal.ChordalAnalysis;
import org.chordwise.chordal.CliqueCost;
import org.chordwise.chordal.CliqueTree;
import org.chordwise.internal.conversion.Partners;
import org.chordwise.internal.cost.CostModel;

/**
 * Chooses the cliques that a block is converted to. A clique's cost depends on the overlaps of its children, which merging
 * does not know. So it merges under several guesses at them, and prices each result as it really is.
 */
final class ConversionCliques {
    /** The first guess is a chain, where the children's overlaps have as many rows as a clique's own. The others are these multiples. */
    private static final double[] BRANCHINGS = {3, 8};

    /** The other guesses are tried where the first is this far too low, and an iteration takes longer than they do. */
    private static final double FAR_OFF = 1.3;

    private static final double SECONDS_PER_VERTEX = 5e-5;

    private final ChordalAnalysis analysis;
    private final double rowsPerVertex;
    private final double spanningRows;

    /** Takes how many of the problem's constraints there are for each vertex, and how many reach every clique. */
    ConversionCliques(ChordalAnalysis analysis, double rowsPerVertex, double spanningRows) {
        this.analysis = analysis;
        this.rowsPerVertex = rowsPerVertex;
        this.spanningRows = spanningRows;
    }

    /** Takes the seconds of an iteration beyond which conversion is of no interest. */
    ChordalAnalysis.Extension cheapest(double toBeat) {
        ChordalAnalysis.Extension best = analysis.cheapest(costUnder(1));
        double hoped = best.tree().cost(costUnder(1));
        double seconds = seconds(best.tree());
        if (hoped < toBeat
                && seconds > FAR_OFF * hoped
                && seconds > SECONDS_PER_VERTEX * best.tree().vertices()) {
            for (double branching : BRANCHINGS) {
                ChordalAnalysis.Extension other = analysis.cheapest(costUnder(branching));
                best = seconds(other.tree()) < seconds(best.tree()) ? other : best;
            }
        }
        return best;
    }

    private CliqueCost costUnder(double branching) {
        return (own, separator) -> CostModel.convertedClique(
                own, separator, own * rowsPerVertex + branching * overlap(separator), spanningRows);
    }

    private static double overlap(double separator) {
        return separator * (separator + 1) / 2;
    }

    /** The seconds of an iteration. */
    double seconds(CliqueTree tree) {
        int[] partners = Partners.of(tree);
        double[] inflow = new double[partners.length];
        double seconds = 0;
        for (int s = 0; s < partners.length; s++) {
            seconds += CostModel.convertedClique(
                    tree.ownSize(s), tree.separatorSize(s), rowsPerVertex * tree.ownSize(s) + inflow[s], spanningRows);
            if (partners[s] >= 0) {
                inflow[partners[s]] += overlap(tree.separatorSize(s));
            }
        }
        return seconds;
    }
}
