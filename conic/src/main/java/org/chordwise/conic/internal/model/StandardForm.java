package org.chordwise.conic.internal.model;

import java.util.function.IntToDoubleFunction;
import java.util.function.LongToDoubleFunction;
import org.chordwise.spi.text.ReadBudget;

/**
 * A program with equations alone: A x − t = −b, with x in K and a slack t in C. Nonpositive numbers are negated, and zeros
 * left out. Each equation is multiplied by the weight of its row, so that its multiplier is that row's entry of y.
 */
public final class StandardForm {
    /** What the solver's model holds for an equation, with its slack. */
    private static final long BYTES_PER_EQUATION = 120;

    public final Program program;

    /** In SeDuMi's order: one free and one nonnegative vector, the second-order cones, the rotated ones, and the matrices. */
    public final Space space;

    private final Equations equations;

    /** The cones of x, and then those of t. */
    private final Space[] sides;

    /** Where each of these starts in the space. */
    private final long[][] starts;

    public StandardForm(Program program, ReadBudget budget) {
        this.program = program;
        equations = new Equations(program);
        budget.take(equations.count() * BYTES_PER_EQUATION);
        sides = new Space[] {program.variables(), program.rows()};
        starts = new long[][] {new long[sides[0].cones()], new long[sides[1].cones()]};
        Space.Builder cones = new Space.Builder();
        long next = gather(Kind.FREE, 0, cones);
        next = gather(Kind.NONNEGATIVE, next, cones);
        next = gather(Kind.SECOND_ORDER, next, cones);
        gather(Kind.ROTATED, next, cones);
        gather(Kind.SEMIDEFINITE, Space.MATRICES, cones);
        space = cones.build();
    }

    /** Places the cones of one group from a position on, and returns the next one. */
    private long gather(Kind group, long from, Space.Builder cones) {
        long next = from;
        for (int side = 0; side < (group == Kind.FREE ? 1 : 2); side++) {
            for (int cone = 0; cone < sides[side].cones(); cone++) {
                Kind kind = sides[side].kind(cone);
                if (groupOf(kind) == group) {
                    int size = sides[side].size(cone);
                    starts[side][cone] = next;
                    next += kind.isMatrix() ? (long) size * size : size;
                    cones.add(kind, kind.isLinear() ? 0 : size);
                }
            }
        }
        cones.add(group, group.isLinear() ? (int) (next - from) : 0);
        return next;
    }

    private static Kind groupOf(Kind kind) {
        return kind == Kind.NONPOSITIVE ? Kind.NONNEGATIVE : kind == Kind.HERMITIAN ? Kind.SEMIDEFINITE : kind;
    }

    private static int signOf(Kind kind) {
        return kind == Kind.NONPOSITIVE ? -1 : 1;
    }

    public int equations() {
        return equations.count();
    }

    public double[] rhs() {
        double[] rhs = new double[equations.count()];
        Space rows = program.rows();
        Terms terms = program.terms();
        for (int t = 0, cone = 0; t < terms.size(); t++) {
            if (terms.column(t) == Terms.NONE) {
                cone = rows.coneAt(terms.row(t), cone);
                int equation = equations.of(cone, terms.row(t));
                if (equation != Equations.NO_EQUATION) {
                    rhs[equation] -= rows.weight(cone, terms.row(t)) * terms.value(t);
                }
            }
        }
        return rhs;
    }

    /** Gives each term by its equation, or {@link Terms#NONE} for the objective, and its position in the space. */
    public void forEachTerm(Terms.Sink sink) {
        Space variables = program.variables();
        Space rows = program.rows();
        Terms terms = program.terms();
        long lastRow = Terms.NONE;
        long equation = Terms.NONE;
        int weight = 1;
        for (int t = 0, ofColumn = 0, ofRow = 0; t < terms.size(); t++) {
            long row = terms.row(t);
            long column = terms.column(t);
            if (column == Terms.NONE || terms.value(t) == 0) {
                continue;
            }
            if (row != lastRow) {
                lastRow = row;
                ofRow = row == Terms.NONE ? ofRow : rows.coneAt(row, ofRow);
                equation = row == Terms.NONE ? Terms.NONE : equations.of(ofRow, row);
                weight = row == Terms.NONE ? 1 : rows.kind(ofRow) == Kind.FREE ? 0 : rows.weight(ofRow, row);
            }
            ofColumn = variables.coneAt(column, ofColumn);
            Kind kind = variables.kind(ofColumn);
            if (kind != Kind.ZERO && weight != 0) {
                long position = starts[0][ofColumn] + column - variables.start(ofColumn);
                sink.add(equation, position, weight * signOf(kind) * terms.value(t));
            }
        }
        for (int cone = 0; cone < rows.cones(); cone++) {
            Kind kind = rows.kind(cone);
            long shift = starts[1][cone] - rows.start(cone);
            if (kind != Kind.FREE && kind != Kind.ZERO) {
                equations.forEachOf(cone, (row, ofSlack) -> sink.add(ofSlack, row + shift, -signOf(kind)));
            }
        }
    }

    /** The program's x, from a point of the space. */
    public LongToDoubleFunction variablesFrom(LongToDoubleFunction point) {
        Space variables = program.variables();
        return position -> {
            int cone = variables.coneAt(position);
            Kind kind = variables.kind(cone);
            return kind == Kind.ZERO
                    ? 0
                    : signOf(kind) * point.applyAsDouble(starts[0][cone] + position - variables.start(cone));
        };
    }

    /** The program's y, from the rates at which the optimum grows with the right-hand sides. */
    public LongToDoubleFunction multipliersFrom(IntToDoubleFunction rates) {
        return position -> {
            int equation = equations.of(program.rows().coneAt(position), position);
            return equation == Equations.NO_EQUATION ? 0 : program.sense() * rates.applyAsDouble(equation);
        };
    }
}
