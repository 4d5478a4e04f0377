package org.chordwise.modelling.internal.forms;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.LongToDoubleFunction;
import org.chordwise.Constraint;
import org.chordwise.LinearForm;
import org.chordwise.Problem;
import org.chordwise.Solution;
import org.chordwise.linalg.arrays.DoubleList;
import org.chordwise.modelling.internal.cones.Membership;
import org.chordwise.spi.model.Guess;

/**
 * The unknowns are the solver's X. Each cone has a slack s there, and an equation g − s = 0 for each coordinate that is no unknown's
 * {@linkplain Homes home}. Its multiplier is its part of Y.
 */
final class PrimalForm extends Formulation {
    private final Homes homes;
    private final Blocks blocks;
    private final Problem problem;

    /** The first equation of each membership in the zero cone. */
    private final IdentityHashMap<Membership, Integer> firstRows = new IdentityHashMap<>();

    /** Receives the coordinates that have an equation, in the order of those. */
    private interface RowSink {
        void accept(Membership membership, long coordinate, long entry);
    }

    PrimalForm(Program program, Homes homes) {
        super(program, homes.primalRows());
        this.homes = homes;
        Problem.Builder builder = program.sense() > 0 ? Problem.minimize() : Problem.maximize();
        List<Membership> held = new ArrayList<>(program.memberships());
        held.removeIf(membership -> membership.cone == Membership.Cone.ZERO);
        held.add(homes.free);
        blocks = new Blocks(builder, held);
        program.forEachCost(into(builder.objective()));
        forEachRow((membership, coordinate, entry) -> {
            Constraint row = builder.equalTo(0.0 - membership.body.constant(entry));
            Program.forEachTerm(membership.body, entry, into(row));
            if (membership.cone == Membership.Cone.ZERO) {
                firstRows.putIfAbsent(membership, row.index());
            } else {
                blocks.add(row, -1, blocks.placeOf(membership), coordinate);
            }
        });
        problem = builder.build();
    }

    private Program.TermSink into(LinearForm form) {
        return (key, coefficient) -> {
            Homes.Home home = Objects.requireNonNull(homes.of(key));
            blocks.add(form, coefficient, blocks.placeOf(home.membership()), home.coordinate());
        };
    }

    private void forEachRow(RowSink sink) {
        for (Membership membership : program.memberships()) {
            if (!homes.holdsVariable(membership)) {
                membership.forEachCoordinate(coordinate -> {
                    long entry = membership.body.find(coordinate);
                    if (!homes.isHome(membership, entry)) {
                        sink.accept(membership, coordinate, entry);
                    }
                });
            }
        }
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public Assignment read(Solution solution) {
        Blocks.Side x = blocks.values(solution);
        Blocks.Side y = blocks.dualSlacks(solution);
        double[] rates = solution.multipliers();
        return new Assignment() {
            @Override
            public double value(long key) {
                Homes.Home home = homes.of(key);
                return home == null ? 0 : x.get(blocks.placeOf(home.membership()), home.coordinate());
            }

            @Override
            public LongToDoubleFunction multiplier(Membership membership) {
                Integer first = firstRows.get(membership);
                return first == null
                        ? y.of(membership)
                        : coordinate -> program.sense() * rates[first + (int) coordinate];
            }
        };
    }

    @Override
    public Guess guess(Assignment earlier) {
        DoubleList z = new DoubleList();
        forEachRow((membership, coordinate, entry) -> z.add(
                -membership.weight(coordinate) * earlier.multiplier(membership).applyAsDouble(coordinate)));
        return new Guess(
                z.toArray(),
                blocks.stored(membership -> slack(membership, earlier), true),
                blocks.stored(earlier::multiplier, false));
    }
}
