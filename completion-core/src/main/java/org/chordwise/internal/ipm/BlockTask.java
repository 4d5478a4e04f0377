package org.chordwise.internal.ipm;

/**
 * One pass of the loop over the blocks, between the factorisation of B and the next iterate. It is data, so that it can be sent to a
 * member that keeps some of the blocks, and run again if that member is lost.
 *
 * @param vector by Schur rows, or empty
 * @param numbers as the kind lists them
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record BlockTask(Kind kind, double[] vector, double[] numbers) {
    private static final double[] NONE = {};

    /** What a task gives. */
    public enum Result {
        NOTHING,
        /** For each block, its part of F(S). */
        IMAGE,
        /** For each block, one number. */
        TERM,
        /** One array, of which the least over the blocks counts in each place. */
        LEAST,
        /** For each block, X and then Y, packed. */
        POINT
    }

    /** The passes, with their arguments. */
    public enum Kind {
        /** F(X D Z). */
        RESIDUAL_PRODUCT(Result.IMAGE),
        /** (F0 + Y) • (X D Z), straight after that. */
        RESIDUAL_ENERGY(Result.TERM),
        CLEAR_TARGET(Result.NOTHING),
        /** F(T). Takes σμ, the primal step, dτ, the weight, whether it follows the predictor, and whether all of T is read. */
        TARGET(Result.IMAGE),
        SLACK_TIMES_TARGET(Result.TERM),
        /** Tells of the next {@link #STEPS}, with its arguments, so that a member may start on it. Refinement may yet change them. */
        FORESEE_STEPS(Result.NOTHING),
        /** Takes the share of D that dY starts as. */
        BEGIN(Result.NOTHING),
        /** Takes dz. */
        DIRECT(Result.NOTHING),
        /** F(dX). Takes γ. */
        END(Result.IMAGE),
        /** B δ, which leaves δ's correction in the blocks. */
        PRODUCT(Result.IMAGE),
        /** Moves the direction by that δ. */
        CORRECT(Result.NOTHING),
        /** The longest primal and dual step. Takes the cap, and the share of D and the dz that make up dY. */
        STEPS(Result.LEAST),
        /** Takes the primal and the dual step. */
        GAP_CHANGE(Result.TERM),
        SAVE_DIRECTION(Result.NOTHING),
        RESTORE_DIRECTION(Result.NOTHING),
        /** Adds a multiple of dX to X. Gives 1 if X is then inside its cone, and otherwise 0. */
        MOVE_PRIMAL(Result.LEAST),
        MOVE_DUAL(Result.LEAST),
        COLLECT(Result.POINT);

        public final Result result;

        Kind(Result result) {
            this.result = result;
        }

        BlockTask of(double... numbers) {
            return new BlockTask(this, NONE, numbers);
        }

        public BlockTask along(double[] vector, double... numbers) {
            return new BlockTask(this, vector, numbers);
        }

        /** Whether a later task may depend on it. */
        public boolean changesBlocks() {
            return this != STEPS
                    && this != FORESEE_STEPS
                    && this != GAP_CHANGE
                    && this != RESIDUAL_ENERGY
                    && this != COLLECT;
        }
    }
}
