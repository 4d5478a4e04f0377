package org.chordwise;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chordwise.internal.model.Model;
import org.chordwise.internal.picture.PatternPicture;
import org.chordwise.linalg.arrays.DoubleList;
import org.chordwise.spi.model.BlockBuilder;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Cone;
import org.chordwise.spi.model.Limits;
import org.chordwise.spi.model.SecondOrderCones;
import org.chordwise.spi.text.WholeFile;

/** An immutable semidefinite program: a linear objective and linear constraints on matrix and vector variables. */
public final class Problem {
    final Model model;
    final Lineage lineage;

    /** 1 for a maximum. −1 for a minimum, which is stored as the maximum of its negative. */
    final double sign;

    private final List<Variable> variables;

    /** The terms of each block whose entries had to be rounded. A term that is added later may cancel all but the rounding. */
    private final Map<Integer, BlockBuilder> unrounded;

    private Problem(
            Model model, Lineage lineage, double sign, List<Variable> variables, Map<Integer, BlockBuilder> unrounded) {
        this.unrounded = Map.copyOf(unrounded);
        this.model = model;
        this.lineage = lineage;
        this.sign = sign;
        this.variables = List.copyOf(variables);
    }

    /** The problem of a file, with one variable for each block. */
    static Problem of(Model model) {
        List<Variable> variables = new ArrayList<>();
        for (int b = 0; b < model.sdp.blocks.size(); b++) {
            int order = model.declaredOrder(b);
            Cone cone = model.declaredCone(b);
            variables.add(
                    switch (cone.kind()) {
                        case FREE, NONNEGATIVE, SECOND_ORDER -> new VectorVariable(b, order, cone);
                        case SEMIDEFINITE -> new MatrixVariable(b, order);
                    });
        }
        return new Problem(model, new Lineage(null, 0), 1, variables, Map.of());
    }

    /**
     * Starts a problem whose objective is maximised.
     *
     * @return an empty builder
     */
    public static Builder maximize() {
        return new Builder(1);
    }

    /**
     * Starts a problem whose objective is minimised.
     *
     * @return an empty builder
     */
    public static Builder minimize() {
        return new Builder(-1);
    }

    /**
     * Returns a builder that holds this problem, to be changed into another. The variables serve for both, and so do the
     * constraints when a solution is read. To add a term to one of them in the copy, use {@link Builder#constraint}.
     */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Returns the variables, in the order in which they were declared. */
    public List<Variable> variables() {
        return variables;
    }

    /** Returns the number of constraints. */
    public int constraintCount() {
        return model.sdp.constraints();
    }

    /** The slacks of the inequalities are one more block, after the variables, in the order of their constraints. */
    private boolean hasSlacks() {
        return model.sdp.blocks.size() > variables.size();
    }

    /** The constraints that are inequalities, ascending. */
    int[] inequalities() {
        return hasSlacks() ? model.sdp.blocks.get(variables.size()).constraints : new int[0];
    }

    /**
     * Draws the largest matrix block as SVG: its pattern as given, its fill once it is ordered, and its cliques.
     *
     * @throws IOException if the file cannot be written
     */
    public void writePicture(Path file, String title) throws IOException {
        WholeFile.writeText(file, out -> writePicture(out, title));
    }

    /**
     * Like {@link #writePicture(Path, String)}, to a writer, which is left open.
     *
     * @throws IOException if the writer fails
     */
    public void writePicture(Writer out, String title) throws IOException {
        out.write(PatternPicture.of(model.sdp, title));
    }

    @Override
    public String toString() {
        return describe("Problem", sign, variables, constraintCount());
    }

    private static String describe(String type, double sign, List<Variable> variables, int constraints) {
        return type + "[" + (sign > 0 ? "maximise, " : "minimise, ") + variables.size() + " variables of size "
                + variables.stream().mapToLong(Variable::size).sum() + " in all, " + constraints + " constraints]";
    }

    /** Collects a problem. It is for one thread, and may go on being changed after {@link #build}. */
    public static final class Builder {
        final Lineage lineage;
        private final double sign;
        private final List<Variable> variables = new ArrayList<>();
        private final List<BlockBuilder> blocks = new ArrayList<>();
        private final BlockBuilder slacks;
        private final DoubleList rhs = new DoubleList();
        private long totalOrder;

        private Builder(double sign) {
            this.sign = sign;
            lineage = new Lineage(null, 0);
            slacks = new BlockBuilder();
        }

        private Builder(Problem problem) {
            sign = problem.sign;
            lineage = new Lineage(problem.lineage, problem.constraintCount());
            variables.addAll(problem.variables);
            Model model = problem.model;
            Arrays.stream(model.sdp.rhs).forEach(rhs::add);
            for (int b = 0; b < variables.size(); b++) {
                BlockBuilder terms = problem.unrounded.get(b);
                blocks.add(terms == null ? model.declaredEntries(b) : terms.copy());
                totalOrder += countedSize(model.sdp.blocks.get(b).cone, model.declaredOrder(b));
            }
            slacks = problem.hasSlacks() ? model.declaredEntries(variables.size()) : new BlockBuilder();
        }

        /**
         * Declares a positive semidefinite matrix.
         *
         * @return the new variable
         * @throws InvalidInputException if the order is below 1, or all variables together pass 100 million
         */
        public MatrixVariable semidefinite(int order) {
            return declare(new MatrixVariable(variables.size(), order));
        }

        /**
         * Declares a Hermitian positive semidefinite matrix. It costs as much as a real one of twice its order.
         *
         * @return the new variable
         * @throws InvalidInputException if the order is below 1, or all variables together pass 100 million
         */
        public HermitianVariable hermitian(int order) {
            return declare(new HermitianVariable(variables.size(), order));
        }

        /**
         * Declares a vector whose entries are at least 0.
         *
         * @return the new variable
         * @throws InvalidInputException if the length is below 1, or all variables together pass 100 million
         */
        public VectorVariable nonnegative(int length) {
            return declare(new VectorVariable(variables.size(), length, Cone.NONNEGATIVE));
        }

        /**
         * Declares a vector whose entries take either sign.
         *
         * @return the new variable
         * @throws InvalidInputException if the length is below 1, or all variables together pass 100 million
         */
        public VectorVariable free(int length) {
            return declare(new VectorVariable(variables.size(), length, Cone.FREE));
        }

        /**
         * Declares a vector that lies in a second-order cone: its first entry is at least the length of the rest, x0 ≥ ‖(x1, x2, …)‖.
         * With several lengths, the vector is made of so many cones, one after another. Thousands of cones are much faster as one
         * variable than as one each.
         *
         * @return the new variable, whose size is the sum of the lengths
         * @throws InvalidInputException if there is no length, one is below 1, or all variables together pass 100 million
         */
        public VectorVariable secondOrder(int... lengths) {
            return declareCones(lengths, false);
        }

        /**
         * Like {@link #secondOrder}, for rotated cones: 2 x0 x1 ≥ ‖(x2, x3, …)‖², with x0 and x1 at least 0.
         *
         * @return the new variable, whose size is the sum of the lengths
         * @throws InvalidInputException if there is no length, one is below 2, or all variables together pass 100 million
         */
        public VectorVariable rotatedSecondOrder(int... lengths) {
            return declareCones(lengths, true);
        }

        private VectorVariable declareCones(int[] lengths, boolean rotated) {
            int least = rotated ? 2 : 1;
            long size = 0;
            for (int length : lengths) {
                size += length;
                if (length < least || size > Limits.TOTAL_ORDER) {
                    throw new InvalidInputException(
                            "A second-order cone cannot have length " + length + ": each is at least " + least
                                    + ", and the limit for all variables together is " + Limits.TOTAL_ORDER);
                }
            }
            BitSet whichRotated = new BitSet();
            whichRotated.set(0, lengths.length, rotated);
            return declare(
                    new VectorVariable(variables.size(), (int) size, new SecondOrderCones(lengths, whichRotated)));
        }

        /** A free variable counts twice, since a file holds it as a difference. */
        private static long countedSize(Cone cone, long size) {
            return cone == Cone.FREE ? 2L * size : size;
        }

        private <V extends Variable> V declare(V variable) {
            long counted = countedSize(variable.cone, variable.storedOrder());
            if (variable.size() < 1 || totalOrder + counted > Limits.TOTAL_ORDER) {
                throw new InvalidInputException("A variable cannot have size " + variable.size()
                        + ": each is at least 1, and the limit for all together is " + Limits.TOTAL_ORDER);
            }
            totalOrder += counted;
            variables.add(variable);
            blocks.add(new BlockBuilder());
            return variable;
        }

        /** Returns the objective, which is 0 until terms are added. */
        public LinearForm objective() {
            return new LinearForm(this, BlockData.OBJECTIVE, sign);
        }

        /**
         * Removes every term of the objective, and returns it.
         *
         * @return the empty objective
         */
        public LinearForm newObjective() {
            blocks.replaceAll(BlockBuilder::withoutObjective);
            return objective();
        }

        /**
         * Returns a new constraint, whose terms must add up to the value. With one term, it fixes a variable.
         *
         * @throws InvalidInputException if the value is not finite, or above 1e100 in magnitude
         */
        public Constraint equalTo(double value) {
            rhs.add(Limits.checked("A right-hand side", value));
            return new Constraint(this, rhs.size() - 1, lineage);
        }

        /**
         * Returns a new constraint, whose terms must add up to at most the value.
         *
         * @throws InvalidInputException if the value is not finite, or above 1e100 in magnitude
         */
        public Constraint atMost(double value) {
            return withSlack(equalTo(value), 1);
        }

        /**
         * Returns a new constraint, whose terms must add up to at least the value.
         *
         * @throws InvalidInputException if the value is not finite, or above 1e100 in magnitude
         */
        public Constraint atLeast(double value) {
            return withSlack(equalTo(value), -1);
        }

        /**
         * Returns a constraint that this builder has inherited through {@link Problem#toBuilder}, so that terms can be added to it here.
         *
         * @throws InvalidInputException if the constraint is of another problem
         */
        public Constraint constraint(Constraint inherited) {
            return new Constraint(this, lineage.indexOf(inherited, rhs.size()), inherited.origin);
        }

        private Constraint withSlack(Constraint constraint, double coefficient) {
            slacks.add(constraint.index(), slacks.size(), slacks.size(), coefficient);
            return constraint;
        }

        BlockBuilder entriesOf(Variable variable) {
            variable.requireAmong(variables);
            return blocks.get(variable.block);
        }

        /**
         * Returns the problem as it stands now.
         *
         * @throws InvalidInputException if this builder came from {@link Problem#toBuilder}, and a term has gone through an old handle
         *     to the earlier builder, which has not been built since. That term would be lost
         */
        public Problem build() {
            lineage.noteBuild();
            List<BlockData> data = new ArrayList<>();
            Map<Integer, BlockBuilder> unrounded = new HashMap<>();
            for (Variable variable : variables) {
                BlockBuilder terms = blocks.get(variable.block);
                BlockBuilder.Summed summed = terms.sum((int) variable.storedOrder(), variable.cone);
                data.add(summed.data());
                if (!summed.exact()) {
                    unrounded.put(variable.block, terms.copy());
                }
            }
            if (slacks.size() > 0) {
                data.add(slacks.build(slacks.size(), Cone.NONNEGATIVE));
            }
            return new Problem(new Model(data, rhs.toArray()), lineage, sign, variables, unrounded);
        }

        @Override
        public String toString() {
            return describe("Problem.Builder", sign, variables, rhs.size());
        }
    }
}
