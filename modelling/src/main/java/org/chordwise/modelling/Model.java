package org.chordwise.modelling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.chordwise.InvalidInputException;
import org.chordwise.Problem;
import org.chordwise.Solver;
import org.chordwise.VectorVariable;
import org.chordwise.modelling.internal.algebra.Affine;
import org.chordwise.modelling.internal.algebra.Scope;
import org.chordwise.modelling.internal.algebra.Sparse;
import org.chordwise.modelling.internal.algebra.Table;
import org.chordwise.modelling.internal.algebra.Unknowns;
import org.chordwise.modelling.internal.algebra.Variable;
import org.chordwise.modelling.internal.algebra.Wording;
import org.chordwise.modelling.internal.cones.Epigraphs;
import org.chordwise.modelling.internal.cones.Membership;
import org.chordwise.modelling.internal.cones.Monomial;
import org.chordwise.modelling.internal.forms.Formulation;
import org.chordwise.modelling.internal.forms.Program;

/**
 * A convex model: variables, conditions on {@linkplain Expr expressions} of them, and an objective. It is for one thread, and may be
 * changed at any time. A solution is not affected by later changes.
 *
 * <pre>{@code
 * Model model = new Model();
 * MatrixExpr p = model.symmetric("P", n);
 * model.precedes(a.transpose().times(p).plus(p.times(a)), MatrixExpr.identity(n).negate());
 * model.minimize(p.trace());
 * double[][] lyapunov = model.solve().value(p);
 * }</pre>
 *
 * <p>A method that states a condition adds it at once. It throws {@link InvalidInputException}, and leaves the model as it was, if the
 * shapes do not fit, a variable is of another model, a matrix inequality is not symmetric, or the condition is not convex.
 */
public final class Model {
    final Scope scope = new Scope();
    private final Conditions maker = new Conditions(scope);
    private final Epigraphs epigraphs = new Epigraphs(scope);
    private final List<String> variables = new ArrayList<>();

    /** The cones that variables were declared in. */
    private final List<Membership> domains = new ArrayList<>();

    private final Set<Condition<?>> conditions = new LinkedHashSet<>();

    /** The condition that last fixed each unknown. */
    private final Map<Long, Condition<Double>> fixings = new HashMap<>();

    private int sense = 1;
    private Sparse objective = Table.of(0);
    private Form form = Form.AUTO;

    /** Starts an empty model. Without an objective, a solve looks for any feasible point. */
    public Model() {}

    /** Declares a scalar of either sign. */
    public ScalarExpr scalar(String name) {
        return new ScalarExpr(declare(name, Variable.Kind.SCALAR, 1, 1, false));
    }

    /** Declares a vector whose entries take either sign. */
    public VectorExpr vector(String name, int length) {
        return new VectorExpr(declare(name, Variable.Kind.VECTOR, length, 1, false));
    }

    /** Declares a vector whose entries are at least 0. */
    public VectorExpr nonnegative(String name, int length) {
        VectorExpr vector = vector(name, length);
        domains.add(new Membership(Membership.Cone.NONNEGATIVE, vector.affine));
        return vector;
    }

    /** Declares a matrix whose entries are all independent, and take either sign. */
    public MatrixExpr matrix(String name, int rows, int columns) {
        return new MatrixExpr(declare(name, Variable.Kind.MATRIX, rows, columns, false));
    }

    /** Declares a symmetric matrix, which need not be semidefinite. */
    public MatrixExpr symmetric(String name, int order) {
        return new MatrixExpr(declare(name, Variable.Kind.SYMMETRIC, order, order, false));
    }

    /** Declares a symmetric positive semidefinite matrix. */
    public MatrixExpr semidefinite(String name, int order) {
        return new MatrixExpr(declare(name, Variable.Kind.SYMMETRIC, order, order, true));
    }

    /** Declares a Hermitian matrix, which need not be semidefinite. */
    public ComplexExpr freeHermitian(String name, int order) {
        return complex(declare(name, Variable.Kind.HERMITIAN, order, order, false));
    }

    /** Declares a Hermitian positive semidefinite matrix. */
    public ComplexExpr semidefiniteHermitian(String name, int order) {
        return complex(declare(name, Variable.Kind.HERMITIAN, order, order, true));
    }

    private ComplexExpr complex(Unknowns real) {
        return ComplexExpr.of(
                new MatrixExpr(real), new MatrixExpr(new Unknowns(scope, real.variable, Unknowns.Reading.IMAGINARY)));
    }

    /** Declares a polynomial of at most this degree in the given indeterminates. Its coefficients take either sign. */
    public Polynomial polynomial(String name, int degree, Polynomial... indeterminates) {
        List<String> names = Arrays.stream(indeterminates).map(Polynomial::name).toList();
        SortedSet<Monomial> monomials = Monomial.upTo(Polynomial.degree("A degree", degree), names, monomial -> true);
        VectorExpr coefficients = vector(name, monomials.size());
        SortedMap<Monomial, Affine> terms = new TreeMap<>();
        monomials.forEach(monomial -> terms.put(monomial, coefficients.get(terms.size()).affine));
        return new Polynomial(terms);
    }

    private Unknowns declare(String name, Variable.Kind kind, int rows, int columns, boolean semidefinite) {
        Variable variable = scope.declare(name, kind, rows, columns, semidefinite);
        variables.add(name);
        if (semidefinite) {
            domains.add(Membership.of(scope, variable));
        }
        boolean mirrored = kind == Variable.Kind.SYMMETRIC || kind == Variable.Kind.HERMITIAN;
        return new Unknowns(scope, variable, mirrored ? Unknowns.Reading.SYMMETRIC : Unknowns.Reading.PLAIN);
    }

    /** Requires that like entries are equal. */
    public <E extends Expr<E, V>, V> Condition<V> equal(Expr<E, V> left, E right) {
        return added(maker.equal(left, right.affine, () -> left + " = " + right));
    }

    /** Requires that every entry has this value. */
    public <V> Condition<V> equal(Expr<?, V> left, double value) {
        return added(maker.equal(left, filled(left, value), () -> left + " = " + Wording.number(value)));
    }

    /** Requires that two complex matrices are equal. */
    public Condition<ComplexValue> equal(ComplexExpr left, ComplexExpr right) {
        return added(maker.equal(left, right));
    }

    /** Requires left ≥ right, entry by entry. */
    public <E extends Expr<E, V>, V> Condition<V> atLeast(Expr<E, V> left, E right) {
        return added(maker.between(right.affine, left, null, () -> left + " ≥ " + right));
    }

    /** Requires that every entry is at least the bound, as in X ≥ 0. It may be −∞. */
    public <V> Condition<V> atLeast(Expr<?, V> left, double bound) {
        return range(bound, left, Double.POSITIVE_INFINITY, () -> left + " ≥ " + Wording.number(bound));
    }

    /** Requires left ≤ right, entry by entry. */
    public <E extends Expr<E, V>, V> Condition<V> atMost(Expr<E, V> left, E right) {
        return added(maker.between(null, left, right.affine, () -> left + " ≤ " + right));
    }

    /** Requires that every entry is at most the bound. It may be ∞. */
    public <V> Condition<V> atMost(Expr<?, V> left, double bound) {
        return range(Double.NEGATIVE_INFINITY, left, bound, () -> left + " ≤ " + Wording.number(bound));
    }

    /** Requires low ≤ middle ≤ high, entry by entry. */
    public <E extends Expr<E, V>, V> Condition<V> between(E low, Expr<E, V> middle, E high) {
        return added(maker.between(low.affine, middle, high.affine, () -> low + " ≤ " + middle + " ≤ " + high));
    }

    /** Requires that every entry lies in a range, whose ends may be infinite. An empty range makes the model infeasible. */
    public <V> Condition<V> between(double low, Expr<?, V> middle, double high) {
        return low == high
                ? equal(middle, low)
                : range(low, middle, high, () -> Wording.number(low) + " ≤ " + middle + " ≤ " + Wording.number(high));
    }

    private <V> Condition<V> range(double low, Expr<?, V> middle, double high, Supplier<String> statement) {
        return added(maker.between(
                low == Double.NEGATIVE_INFINITY ? null : filled(middle, low),
                middle,
                high == Double.POSITIVE_INFINITY ? null : filled(middle, high),
                statement));
    }

    private static Affine filled(Expr<?, ?> shape, double value) {
        return Table.filled(shape.affine.rows, shape.affine.columns, value);
    }

    /** Requires M ⪰ 0. */
    public Condition<double[][]> positiveSemidefinite(MatrixExpr matrix) {
        return added(maker.semidefinite(1, matrix, zeroLike(matrix), () -> matrix + " ⪰ 0"));
    }

    /** Requires M ⪰ 0, of a Hermitian matrix. */
    public Condition<ComplexValue> positiveSemidefinite(ComplexExpr matrix) {
        return added(maker.semidefinite(1, matrix, ComplexExpr.of(zeroLike(matrix.real())), () -> matrix + " ⪰ 0"));
    }

    /** Requires M ⪯ 0. */
    public Condition<double[][]> negativeSemidefinite(MatrixExpr matrix) {
        return added(maker.semidefinite(-1, matrix, zeroLike(matrix), () -> matrix + " ⪯ 0"));
    }

    /** Requires M ⪯ 0, of a Hermitian matrix. */
    public Condition<ComplexValue> negativeSemidefinite(ComplexExpr matrix) {
        return added(maker.semidefinite(-1, matrix, ComplexExpr.of(zeroLike(matrix.real())), () -> matrix + " ⪯ 0"));
    }

    private static MatrixExpr zeroLike(MatrixExpr matrix) {
        return new MatrixExpr(filled(matrix, 0));
    }

    /** Requires the matrix inequality left ⪯ right: that right − left is positive semidefinite. */
    public Condition<double[][]> precedes(MatrixExpr left, MatrixExpr right) {
        return added(maker.semidefinite(-1, left, right, () -> left + " ⪯ " + right));
    }

    /** Requires left ⪯ right, of Hermitian matrices. */
    public Condition<ComplexValue> precedes(ComplexExpr left, ComplexExpr right) {
        return added(maker.semidefinite(-1, left, right, () -> left + " ⪯ " + right));
    }

    /** Requires that a polynomial is a sum of squares, and so never negative. {@link ModelSolution#squares} gives them. */
    public Condition<Polynomial> sumOfSquares(Polynomial polynomial) {
        return added(maker.sumOfSquares(polynomial));
    }

    /**
     * Fixes one entry of a variable, in place of any value that it was fixed to before. To free it again, {@link #remove} the condition.
     *
     * @throws InvalidInputException if the expression is more than such an entry
     */
    public Condition<Double> fix(ScalarExpr entry, double value) {
        Sparse only = entry.affine.sparse();
        if (only.count() != 1
                || only.terms(0) != 1
                || only.key(0, 0) == Sparse.CONSTANT
                || Math.abs(only.coefficient(0, 0)) != 1) {
            throw new InvalidInputException(
                    "Only an entry of a variable can be fixed, and not " + entry + ". Use equal");
        }
        Condition<Double> fixing = equal(entry, value);
        conditions.remove(fixings.put(only.key(0, 0), fixing));
        return fixing;
    }

    private <V> Condition<V> added(Condition<V> condition) {
        conditions.add(condition);
        return condition;
    }

    /**
     * Removes a condition. Every other keeps its meaning.
     *
     * @throws InvalidInputException if it is of another model, or has been removed already
     */
    public void remove(Condition<?> condition) {
        if (!conditions.remove(condition)) {
            throw new InvalidInputException("The condition " + condition
                    + (scope.equals(condition.scope) ? " has been removed already" : " belongs to another model"));
        }
    }

    /** Returns the conditions that it has now, in the order in which they were added. */
    public List<Condition<?>> conditions() {
        return List.copyOf(conditions);
    }

    /**
     * Makes this the objective, in place of any earlier one. It may have a constant.
     *
     * @throws InvalidInputException if it is not convex, or is of another model
     */
    public void minimize(ScalarExpr objective) {
        optimize(1, objective, "What is minimised must be convex, but this subtracts ");
    }

    /**
     * Like {@link #minimize}, for a maximum.
     *
     * @throws InvalidInputException if it is not concave, or is of another model
     */
    public void maximize(ScalarExpr objective) {
        optimize(-1, objective, "What is maximised must be concave, but this adds ");
    }

    private void optimize(int newSense, ScalarExpr expression, String refusal) {
        scope.requireOwn(expression.affine);
        Sparse sparse = expression.affine.sparse();
        Membership.requireUsable(sparse);
        Epigraphs.requireSign(sparse, newSense, refusal, "");
        sense = newSense;
        objective = sparse;
    }

    /** Sets the form that the solver gets. By default it is the cheaper one. */
    public void form(Form form) {
        this.form = Objects.requireNonNull(form, "form");
    }

    /** Solves it from a cold start, with the default settings. */
    public ModelSolution solve() {
        return solve(Solver.builder().build());
    }

    /**
     * Solves it from a cold start. The solver's cutoff and listener are in the model's terms. It throws what
     * {@link Solver#solve(Problem)} does.
     */
    public ModelSolution solve(Solver solver) {
        return session(solver).solve();
    }

    /** Returns a session, in which each solve of this model starts from the one before. */
    public Session session(Solver solver) {
        return new Session(this, Objects.requireNonNull(solver, "solver"));
    }

    /**
     * Returns the problem that stands for the model now, to be planned or written to a file. It has the model's optimum. In the dual
     * form it is a maximum where the model is a minimum, and the other way round.
     */
    public Problem toProblem() {
        Formulation posed = pose();
        double constant = posed.framing().constant();
        if (constant == 0) {
            return posed.problem();
        }
        Problem.Builder builder = posed.problem().toBuilder();
        VectorVariable one = builder.nonnegative(1);
        builder.equalTo(1).add(1, one, 0);
        builder.objective().add(constant, one, 0);
        return builder.build();
    }

    Formulation pose() {
        List<Membership> memberships = new ArrayList<>(domains);
        conditions.forEach(condition -> memberships.addAll(condition.memberships));
        List<Sparse> withAtoms = new ArrayList<>(List.of(objective));
        memberships.stream()
                .filter(membership -> membership.cone == Membership.Cone.NONNEGATIVE)
                .forEach(membership -> withAtoms.add(membership.body));
        memberships.addAll(epigraphs.of(withAtoms));
        return Formulation.of(scope, new Program(sense, objective, memberships), form);
    }

    @Override
    public String toString() {
        return "Model[" + (sense > 0 ? "minimise " : "maximise ") + Wording.of(objective) + " over "
                + (variables.isEmpty() ? "nothing" : Wording.listed(variables)) + ", with " + conditions.size()
                + " conditions]";
    }
}
