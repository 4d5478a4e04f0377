package org.chordwise.modelling;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.chordwise.DimacsErrors;
import org.chordwise.Enclosure;
import org.chordwise.InvalidInputException;
import org.chordwise.Solution;
import org.chordwise.Status;
import org.chordwise.modelling.internal.algebra.Scope;
import org.chordwise.modelling.internal.algebra.Wording;
import org.chordwise.modelling.internal.cones.Gram;
import org.chordwise.modelling.internal.cones.MatrixCones;
import org.chordwise.modelling.internal.forms.Formulation;
import org.chordwise.modelling.internal.forms.Point;
import org.chordwise.spi.algorithm.Framing;
import org.chordwise.spi.model.FullMatrices;

/**
 * The immutable result of a solve, in the model's own terms and sign, whichever {@link Form} was solved. "Primal" is the model as it
 * was written: {@link Status#PRIMAL_INFEASIBLE} says that no point meets its conditions, and {@link Status#DUAL_INFEASIBLE} that its
 * objective improves without end.
 *
 * <p>A method that reads an expression or a condition throws {@link InvalidInputException} if that was no part of this solve, and
 * {@link IllegalStateException} if the status leaves nothing to read.
 */
public final class ModelSolution {
    /** A condition takes part in a conflict if its terms in the ray are above this share of the largest. */
    private static final double IN_CONFLICT = 1e-6;

    final Point point;
    private final Scope scope;
    private final Set<Condition<?>> conditions;
    private final int sense;
    private final Framing framing;
    private final Solution solution;
    private final OptionalDouble cutoff;
    private final double seconds;

    ModelSolution(
            Scope scope,
            Set<Condition<?>> conditions,
            Formulation posed,
            Solution solution,
            OptionalDouble cutoff,
            double seconds) {
        this.scope = scope;
        this.conditions = conditions;
        this.solution = solution;
        this.cutoff = cutoff;
        this.seconds = seconds;
        sense = posed.sense();
        framing = posed.framing();
        point = new Point(scope, scope.nextKey(), posed.read(solution));
    }

    /** Returns how the solve ended. */
    public Status status() {
        Status status = solution.status();
        if (!framing.exchanged()) {
            return status;
        }
        if (status.isInfeasible()) {
            return status == Status.PRIMAL_INFEASIBLE ? Status.DUAL_INFEASIBLE : Status.PRIMAL_INFEASIBLE;
        }
        return cutoff.isPresent() && sense * provedBound() > sense * cutoff.getAsDouble() ? Status.CUTOFF : status;
    }

    /** Returns the objective of the variables, with its constant, or NaN for an infeasible model. */
    public double objective() {
        return (framing.exchanged() ? solution.dualObjective() : solution.primalObjective()) + framing.constant();
    }

    /** Returns the bound on the optimum: from below for a minimum, and from above for a maximum. Unproved, it holds only up to the errors. */
    public double bound() {
        return boundProved()
                ? provedBound()
                : (framing.exchanged() ? solution.primalObjective() : solution.dualObjective()) + framing.constant();
    }

    /** Returns whether {@link #bound} was verified with every rounding error accounted for. */
    public boolean boundProved() {
        return Double.isFinite(provedBound());
    }

    private double provedBound() {
        return sense > 0 ? enclosure().low() : enclosure().high();
    }

    /** Returns the interval that is proved to hold the optimum. An end that is not proved is infinite. */
    public Enclosure enclosure() {
        Enclosure own = solution.enclosure();
        double constant = framing.constant();
        // Both the constant and the sum may have been rounded.
        return constant == 0
                ? own
                : new Enclosure(
                        Math.nextDown(own.low() + Math.nextDown(constant)),
                        Math.nextUp(own.high() + Math.nextUp(constant)));
    }

    /** Returns whether the model is infeasible or unbounded, and an exact ray was proved to exist. */
    public boolean rayProved() {
        return solution.rayProved();
    }

    /** Returns the errors of the form that was solved, with those of the model's own conditions as the primal ones. */
    public DimacsErrors errors() {
        return framing.exchanged() ? Framing.exchanged(solution.errors()) : solution.errors();
    }

    /** Returns what the user should know of the solve, a sentence for each thing. */
    public List<String> warnings() {
        return solution.warnings();
    }

    /** Returns the form that was solved, which is never {@link Form#AUTO}. */
    public Form form() {
        return framing.exchanged() ? Form.DUAL : Form.PRIMAL;
    }

    /** Returns the time of posing the model and solving it. */
    public double seconds() {
        return seconds;
    }

    /** Returns the solver's own solution, for what it did: its runs, iterations and phases. Its sides are those of the {@link #form}. */
    public Solution ofStandardForm() {
        return solution;
    }

    /** Returns the value of any expression: a number, an array, or the rows of a matrix. */
    public <V> V value(Expr<?, V> expression) {
        scope.requireOwn(expression.affine);
        return expression.value(values());
    }

    /** Returns the value of a complex matrix. */
    public ComplexValue value(ComplexExpr expression) {
        scope.requireOwn(expression.real().affine);
        scope.requireOwn(expression.imaginary().affine);
        return expression.value(values());
    }

    /** Returns a polynomial with the values of its coefficients. */
    public Polynomial value(Polynomial polynomial) {
        polynomial.terms.values().forEach(scope::requireOwn);
        return polynomial.value(values());
    }

    private LongToDoubleFunction values() {
        require(!status().isInfeasible(), "values");
        return point::value;
    }

    private void require(boolean present, String what) {
        if (!present) {
            throw new IllegalStateException(this + " has no " + what);
        }
    }

    /**
     * Returns the rows of a matrix V for which V Vᵀ is the value of a symmetric matrix, but for its eigenvalues up to a share of the
     * largest, such as 1e-6. V's columns are orthogonal, and the longest comes first. It takes a full eigendecomposition.
     */
    public double[][] factor(MatrixExpr matrix, double share) {
        double[][] value = value(matrix);
        MatrixCones.requireSymmetric("A factor", matrix.affine);
        return FullMatrices.factor((i, j) -> value[i][j], value.length, share);
    }

    /**
     * Returns polynomials whose squares add up to that of a {@link Model#sumOfSquares}, the largest first. They come from a
     * {@link #factor} of its Gram matrix with this share.
     */
    public List<Polynomial> squares(Condition<Polynomial> condition, double share) {
        Gram gram = Objects.requireNonNull(own(condition).gram);
        require(!status().isInfeasible(), "squares");
        if (gram.matrix == null) {
            return List.of();
        }
        double[][] factor = factor(new MatrixExpr(gram.matrix), share);
        return IntStream.range(0, factor[0].length)
                .mapToObj(k -> Polynomial.of(gram.basis, i -> factor[i][k]))
                .toList();
    }

    /**
     * Returns how far a condition is from being tight: its larger side less its smaller, which for a matrix inequality is a semidefinite
     * matrix. For a range it is the distance to the nearer end, for an equation left − right, and for a sum of squares the polynomial.
     */
    public <V> V slack(Condition<V> condition) {
        return own(condition).slack.apply(values());
    }

    /** Returns the entrywise inequalities whose slack is above a margin in every entry, which cutting planes would drop. */
    public List<Condition<?>> inactive(double margin) {
        LongToDoubleFunction values = values();
        return conditions.stream()
                .filter(condition -> !condition.memberships.isEmpty()
                        && condition.memberships.stream().allMatch(membership -> membership.exceeds(margin, values)))
                .toList();
    }

    /**
     * Returns the rate at which the optimum grows with the condition's right side, entry by entry. For a matrix inequality it is a
     * semidefinite matrix, or its negative. For a range both ends move. For a sum of squares p ⪰ q, it has the rate for each
     * coefficient of q, which are the moments. If the model is infeasible, the multipliers are a ray that shows it.
     */
    public <V> V multiplier(Condition<V> condition) {
        require(status() != Status.DUAL_INFEASIBLE, "multipliers");
        return own(condition).multiplier.of(point.assignment, sense);
    }

    private <V> Condition<V> own(Condition<V> condition) {
        if (!conditions.contains(condition)) {
            throw new InvalidInputException("The condition " + condition
                    + (scope.equals(condition.scope)
                            ? " was not in the model at this solve"
                            : " belongs to another model"));
        }
        return condition;
    }

    /** Returns how an affine expression changes along a direction in which an unbounded model's objective improves by 1. */
    public <V> V direction(Expr<?, V> expression) {
        require(status() == Status.DUAL_INFEASIBLE, "direction of unboundedness");
        scope.requireOwn(expression.affine);
        Scope.requireAffine(expression.affine.sparse(), "What has a direction");
        return expression.value(point::rate);
    }

    /** Returns the conditions that have a part in the proof that the model is infeasible, or none if it is not. Fewer might do. */
    public List<Condition<?>> conflict() {
        if (status() != Status.PRIMAL_INFEASIBLE) {
            return List.of();
        }
        double largest = conditions.stream().mapToDouble(this::weight).max().orElse(0);
        return conditions.stream()
                .filter(condition -> weight(condition) > IN_CONFLICT * largest)
                .toList();
    }

    private double weight(Condition<?> condition) {
        return condition.memberships.stream()
                .mapToDouble(membership -> membership.largestTerm(point.assignment.multiplier(membership)))
                .sum();
    }

    @Override
    public String toString() {
        String figures = status() == Status.PRIMAL_INFEASIBLE
                ? ", by "
                        + Wording.listed(
                                conflict().stream().map(Condition::toString).toList())
                : status().isInfeasible()
                        ? ""
                        : ", objective " + objective() + (boundProved() ? ", proved bound " : ", unproved bound ")
                                + bound();
        return "ModelSolution[" + status() + figures + "]";
    }
}
