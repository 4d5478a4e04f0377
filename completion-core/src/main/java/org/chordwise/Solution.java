package org.chordwise;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.chordwise.internal.formats.SolutionWriter;
import org.chordwise.internal.model.Model;
import org.chordwise.internal.solve.Outcome;
import org.chordwise.internal.verdict.Answer;
import org.chordwise.internal.verdict.PreciseMeasures;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.symmetric.DirectSum;
import org.chordwise.linalg.symmetric.Lookup;
import org.chordwise.linalg.symmetric.SymmetricMatrix;
import org.chordwise.spi.text.WholeFile;

/** The immutable result of a solve, in the problem's own terms and sign. It holds no native memory. */
public final class Solution {
    final Problem problem;
    final Outcome outcome;
    final Answer answer;
    private final Map<Integer, SymmetricMatrix> primal = new ConcurrentHashMap<>();
    private final Map<Integer, Lookup> dual = new ConcurrentHashMap<>();

    Solution(Problem problem, Outcome outcome) {
        this.problem = problem;
        this.outcome = outcome;
        answer = outcome.answer();
    }

    /** Returns the problem that was solved, whose {@linkplain Problem#variables variables} can be read here. */
    public Problem problem() {
        return problem;
    }

    /** Returns how the solve ended. */
    public Status status() {
        return answer.status();
    }

    /** Returns the objective of the variables, or NaN for an infeasible problem. */
    public double primalObjective() {
        return problem.sign * answer.measures().primalObjective();
    }

    /**
     * Returns the objective of the multipliers, which bounds the optimum up to the errors, or NaN for an infeasible
     * problem.
     */
    public double dualObjective() {
        return problem.sign * answer.measures().dualObjective();
    }

    /**
     * Returns the bound on the optimum: from above for a maximum, and from below for a minimum. Where it is not proved,
     * it is the dual objective, which holds only up to the errors.
     */
    public double bound() {
        return boundProved() ? problem.sign * answer.enclosure().high() : dualObjective();
    }

    /** Returns whether {@link #bound} was verified with every rounding error accounted for, however the solve ended. */
    public boolean boundProved() {
        return Double.isFinite(answer.enclosure().high());
    }

    /**
     * Returns the interval that is proved to hold the optimum. One end is the {@link #bound}. The other is proved where a strictly
     * feasible point lies near the solution. For an infeasible problem both are infinite.
     */
    public Enclosure enclosure() {
        Enclosure own = answer.enclosure();
        return problem.sign > 0 ? own : new Enclosure(-own.high(), -own.low());
    }

    /** Returns whether the problem is infeasible, and an exact ray was proved to exist, with every rounding error accounted for. */
    public boolean rayProved() {
        return status().isInfeasible() && answer.proved();
    }

    /** Returns the solution in all its digits, where a higher {@link Precision} or a tolerance below 1e-14 has produced one. */
    public Optional<PreciseSolution> precise() {
        return Optional.ofNullable(answer.precise()).map(measures -> new PreciseSolution(this, measures));
    }

    /** Returns the errors on the problem as it was given, all NaN for an infeasible problem. */
    public DimacsErrors errors() {
        return answer.errors();
    }

    /** Returns the iterations of all the {@link #runs} together, and those before a checkpoint. */
    public int iterations() {
        return outcome.iterations();
    }

    /**
     * Returns the method that found the solution, such as "low-rank", "completion", "dense", or "mixed" for the last
     * two.
     */
    public String method() {
        return answer.method();
    }

    /**
     * Returns what ran, in order, with why each run ended. It is empty for a solve that was stopped before any began.
     */
    public List<Run> runs() {
        return outcome.runs();
    }

    /** Returns what the user should know of the solve, a sentence for each thing, such as a checkpoint that failed. */
    public List<String> warnings() {
        return outcome.warnings();
    }

    /** Returns the time of the solve. */
    public double seconds() {
        return outcome.seconds();
    }

    /** Returns the seconds of each phase, by its name. */
    public Map<String, Double> phases() {
        return outcome.phases();
    }

    /** Returns what each member did, the caller first. It is empty for a solve without a cluster. */
    public List<MemberReport> members() {
        return outcome.members();
    }

    /**
     * Returns the rate at which the optimum grows with the constraint's right-hand side.
     *
     * @throws InvalidInputException if the constraint is of another problem
     */
    public double multiplier(Constraint constraint) {
        return problem.sign * answer.point().z[indexOf(constraint)];
    }

    /**
     * Returns how far an inequality is from being tight, which is at least 0. For an equation it is 0.
     *
     * @throws InvalidInputException if the constraint is of another problem
     */
    public double slack(Constraint constraint) {
        int slack = Arrays.binarySearch(problem.inequalities(), indexOf(constraint));
        return slack < 0 ? 0 : declaredPrimal(problem.variables().size()).get(slack, slack);
    }

    private int indexOf(Constraint constraint) {
        return problem.lineage.indexOf(constraint, problem.constraintCount());
    }

    /** Returns the multipliers of all the constraints. */
    public double[] multipliers() {
        return Doubles.scaled(problem.sign, answer.point().z);
    }

    /**
     * Returns the value of a matrix variable.
     *
     * @throws InvalidInputException if the variable is of another problem
     */
    public SolutionMatrix value(MatrixVariable x) {
        return new SolutionMatrix(x, declaredPrimal(blockOf(x)));
    }

    /**
     * Returns the value of a Hermitian variable.
     *
     * @throws InvalidInputException if the variable is of another problem
     */
    public HermitianMatrix value(HermitianVariable x) {
        return new HermitianMatrix(x, declaredPrimal(blockOf(x)), 1);
    }

    /**
     * Returns the value of a vector variable.
     *
     * @throws InvalidInputException if the variable is of another problem
     */
    public double[] value(VectorVariable v) {
        Lookup stored = declaredPrimal(blockOf(v));
        double[] values = new double[v.size()];
        Arrays.setAll(values, k -> stored.get(k, k));
        return values;
    }

    /**
     * Returns an entry of the dual slack Y, the positive semidefinite matrix that is complementary to the variable.
     *
     * @throws InvalidInputException if the variable is of another problem
     * @throws IndexOutOfBoundsException if an index is outside the variable
     */
    public double dualSlack(MatrixVariable x, int row, int column) {
        return declaredDual(blockOf(x)).get(x.checked(row), x.checked(column));
    }

    /**
     * Returns the dual slack Y of a Hermitian variable: the positive semidefinite matrix with Y X = 0 at the optimum.
     *
     * @throws InvalidInputException if the variable is of another problem
     */
    public HermitianMatrix dualSlack(HermitianVariable x) {
        // The real slack holds each part of Y twice.
        return new HermitianMatrix(x, declaredDual(blockOf(x)), 0.5);
    }

    /**
     * Returns the dual slack of an entry of a vector variable: its reduced cost.
     *
     * @throws InvalidInputException if the variable is of another problem
     * @throws IndexOutOfBoundsException if an index is outside the variable
     */
    public double dualSlack(VectorVariable v, int index) {
        return declaredDual(blockOf(v)).get(v.checked(index), index);
    }

    int blockOf(Variable variable) {
        variable.requireAmong(problem.variables());
        return variable.block;
    }

    SymmetricMatrix declaredPrimal(int block) {
        Model model = problem.model;
        return primal.computeIfAbsent(
                block,
                b -> DirectSum.of(
                        model.declaredOrder(b), List.of(answer.point().x.get(b)), List.of(model.vertices(b))));
    }

    Lookup declaredDual(int block) {
        return dual.computeIfAbsent(
                block,
                b -> answer.point().y.get(b).renamed(problem.model.vertices(b)).lookup());
    }

    /**
     * Writes CSDP's solution format, with all of X, to a file that appears whole or not at all. The diagonals of X and Y are
     * raised in their last digits, so that a solver can start from the file even if they are singular.
     *
     * @throws IOException if the file cannot be written. An earlier file of that name is then unchanged
     */
    public void write(Path file) throws IOException {
        WholeFile.writeText(file, this::write);
    }

    /**
     * Writes CSDP's solution format, with all of X, to a writer, which is left open.
     *
     * @throws IOException if the writer fails
     */
    public void write(Writer out) throws IOException {
        write(false, out);
    }

    /**
     * Like {@link #write(Path)}, but lists X only on its chordal pattern, zeros included.
     *
     * @throws IOException if the file cannot be written
     */
    public void writePartial(Path file) throws IOException {
        WholeFile.writeText(file, this::writePartial);
    }

    /**
     * Like {@link #write(Writer)}, but lists X only on its chordal pattern, zeros included.
     *
     * @throws IOException if the writer fails
     */
    public void writePartial(Writer out) throws IOException {
        write(true, out);
    }

    private void write(boolean partial, Writer out) throws IOException {
        PreciseMeasures precise = answer.precise();
        if (precise == null && !partial && !status().isInfeasible()) {
            SolutionWriter.writeInside(problem.model, answer.point(), answer.measures(), out);
        } else if (precise == null) {
            SolutionWriter.write(problem.model, answer.point(), partial, out);
        } else {
            SolutionWriter.write(problem.model, precise.point(), out);
        }
    }

    @Override
    public String toString() {
        String figures = status().isInfeasible()
                ? ""
                : ", objective " + primalObjective() + (boundProved() ? ", proved bound " : ", unproved bound ")
                        + bound();
        return "Solution[" + status() + figures + ", " + iterations() + " iterations, by " + method() + "]";
    }
}
