package org.chordwise.modelling.internal.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.chordwise.modelling.internal.algebra.Combination;
import org.chordwise.modelling.internal.algebra.KeyIndex;
import org.chordwise.modelling.internal.algebra.Scope;
import org.chordwise.modelling.internal.algebra.Sparse;
import org.chordwise.modelling.internal.algebra.Unknown;
import org.chordwise.modelling.internal.cones.Membership;
import org.jspecify.annotations.Nullable;

/**
 * Where each unknown lives in the primal form. One that is a coordinate of a cone as it stands lives in that cone, and needs no
 * equation. The rest are free. Finding that out takes no more than a pass over the terms, and gives the sizes of both forms.
 */
final class Homes {
    /** An unknown is this coordinate of this membership. */
    record Home(Membership membership, long coordinate) {}

    /** A dual form must be this much smaller, unless it spares the slack of a matrix inequality, which is full however sparse that is. */
    private static final double CLEARLY_FEWER = 0.8;

    /** Not a condition: its body lists the free unknowns. */
    final Membership free;

    private final Program program;

    /** The matrix variables that are semidefinite, by their first key. */
    private final NavigableMap<Long, Membership> matrices = new TreeMap<>();

    private final KeyIndex scalars = new KeyIndex();
    private final List<Home> homes = new ArrayList<>();

    Homes(Scope scope, Program program) {
        this.program = program;
        for (Membership membership : program.memberships()) {
            if (membership.whole != null) {
                matrices.putIfAbsent(membership.whole.firstKey(), membership);
            }
        }
        for (Membership membership : program.memberships()) {
            if (!membership.isMatrix() && membership.cone != Membership.Cone.ZERO) {
                membership.forEachEntry(entry -> claim(membership, entry));
            }
        }
        int claimed = scalars.size();
        Program.TermSink mention = (key, coefficient) -> {
            if (matrixOf(key) == null) {
                scalars.add(key);
            }
        };
        program.forEachCost(mention);
        for (Membership membership : program.memberships()) {
            if (membership.whole == null) {
                membership.forEachEntry(entry -> Program.forEachTerm(membership.body, entry, mention));
            }
        }
        Combination list = new Combination(scalars.size() - claimed, 1);
        for (int k = claimed; k < scalars.size(); k++) {
            list.add(k - claimed, new Unknown(scope, scalars.key(k)), 0, 1);
        }
        free = new Membership(Membership.Cone.ZERO, list.build());
        free.forEachCoordinate(d -> homes.add(new Home(free, d)));
    }

    private void claim(Membership vector, long entry) {
        Sparse body = vector.body;
        if (body.terms(entry) == 1 && body.coefficient(entry, 0) == 1) {
            long key = body.key(entry, 0);
            if (key != Sparse.CONSTANT && matrixOf(key) == null && scalars.add(key) == homes.size()) {
                homes.add(new Home(vector, body.position(entry)));
            }
        }
    }

    private @Nullable Membership matrixOf(long key) {
        Map.Entry<Long, Membership> last = matrices.floorEntry(key);
        return last != null && key - last.getKey() < last.getValue().body.size() ? last.getValue() : null;
    }

    /** Null for an unknown that the program does not mention. */
    @Nullable
    Home of(long key) {
        Membership matrix = matrixOf(key);
        if (matrix != null) {
            return new Home(matrix, key - matrix.body.key(0, 0));
        }
        int number = scalars.find(key);
        return number == KeyIndex.ABSENT ? null : homes.get(number);
    }

    /** Whether a membership is the home of a whole variable. */
    boolean holdsVariable(Membership membership) {
        return membership.whole != null && membership.equals(matrices.get(membership.whole.firstKey()));
    }

    /** Whether a coordinate of a membership is an unknown's home. Takes the entry of its body, which may be absent. */
    boolean isHome(Membership membership, long entry) {
        if (membership.isMatrix() || entry == Sparse.ABSENT || membership.body.terms(entry) != 1) {
            return false;
        }
        int number = scalars.find(membership.body.key(entry, 0));
        return number != KeyIndex.ABSENT
                && homes.get(number).equals(new Home(membership, membership.body.position(entry)));
    }

    /** The equations of the primal form. */
    double primalRows() {
        double rows = free.order() - scalars.size();
        for (Membership membership : program.memberships()) {
            rows += holdsVariable(membership) ? 0 : (double) membership.dimension();
        }
        return rows;
    }

    /** The equations of the dual form, one for each unknown. */
    double dualRows() {
        return scalars.size()
                + matrices.values().stream().mapToDouble(Membership::dimension).sum();
    }

    /**
     * The cost of a form goes by its equations and its free variables. Inequalities on semidefinite variables are the exception: in
     * the primal form splitting takes any number of them, and the interior-point method prices their elimination by itself.
     */
    boolean dualIsCheaper() {
        boolean hasInequalityOfMatrices = program.memberships().stream()
                .anyMatch(membership -> membership.isMatrix() && !holdsVariable(membership));
        double inequalities = dimensionOf(Membership.Cone.NONNEGATIVE)
                - (double) homes.stream()
                        .filter(home -> home.membership.cone == Membership.Cone.NONNEGATIVE)
                        .count();
        double primal = primalRows() + free.order() - (matrices.isEmpty() ? 0 : inequalities);
        double dual = dualRows() + dimensionOf(Membership.Cone.ZERO);
        return dual < (hasInequalityOfMatrices ? 1 : CLEARLY_FEWER) * primal;
    }

    private double dimensionOf(Membership.Cone cone) {
        return program.memberships().stream()
                .filter(membership -> membership.cone == cone)
                .mapToDouble(Membership::dimension)
                .sum();
    }
}
