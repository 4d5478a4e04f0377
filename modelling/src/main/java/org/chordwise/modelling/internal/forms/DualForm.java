package org.chordwise.modelling.internal.forms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import org.chordwise.Constraint;
import org.chordwise.LinearForm;
import org.chordwise.Problem;
import org.chordwise.Solution;
import org.chordwise.modelling.internal.algebra.KeyIndex;
import org.chordwise.modelling.internal.algebra.Sparse;
import org.chordwise.modelling.internal.cones.Membership;
import org.chordwise.spi.model.Guess;

/**
 * The unknowns x are the solver's z, and the bodies g = Ax + b are its Y. So its X holds the multipliers λ, and for the least cᵀx it
 * finds the greatest −⟨b, λ⟩ with Aᵀλ = c. A matrix inequality stays as sparse as it was written.
 */
final class DualForm extends Formulation {
    /** Each unknown's equation. */
    private final KeyIndex rows = new KeyIndex();

    private final Blocks blocks;
    private final Problem problem;

    DualForm(Program program, double size) {
        super(program, size);
        Problem.Builder builder = program.sense() > 0 ? Problem.maximize() : Problem.minimize();
        blocks = new Blocks(builder, program.memberships());
        List<Constraint> equations = new ArrayList<>();
        program.forEachCost((key, cost) -> {
            rows.add(key);
            equations.add(builder.equalTo(program.sense() * cost));
        });
        LinearForm objective = builder.objective();
        for (Membership membership : program.memberships()) {
            Blocks.Place place = blocks.placeOf(membership);
            Sparse body = membership.body;
            membership.forEachEntry(entry -> {
                long coordinate = body.position(entry);
                int weight = membership.weight(coordinate);
                if (body.constant(entry) != 0) {
                    blocks.add(objective, -program.sense() * weight * body.constant(entry), place, coordinate);
                }
                Program.forEachTerm(body, entry, (key, coefficient) -> {
                    int row = rows.add(key);
                    if (row == equations.size()) {
                        equations.add(builder.equalTo(0));
                    }
                    blocks.add(equations.get(row), weight * coefficient, place, coordinate);
                });
            });
        }
        problem = builder.build();
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public Assignment read(Solution solution) {
        Blocks.Side x = blocks.values(solution);
        double[] rates = solution.multipliers();
        return new Assignment() {
            @Override
            public double value(long key) {
                int row = rows.find(key);
                return row == KeyIndex.ABSENT ? 0 : program.sense() * rates[row];
            }

            @Override
            public LongToDoubleFunction multiplier(Membership membership) {
                return x.of(membership);
            }
        };
    }

    @Override
    public Guess guess(Assignment earlier) {
        double[] z = new double[rows.size()];
        Arrays.setAll(z, row -> earlier.value(rows.key(row)));
        return new Guess(
                z,
                blocks.stored(earlier::multiplier, true),
                blocks.stored(
                        membership ->
                                membership.cone == Membership.Cone.ZERO ? coordinate -> 0 : slack(membership, earlier),
                        false));
    }
}
