package org.chordwise.distributed;

/** Names a message within a solve: the serial number of its command, its kind, and two numbers that the kind explains. */
record Tag(int serial, Kind kind, int first, int second) {
    enum Kind {
        // Commands, from the caller.
        JOIN,
        ASSEMBLE,
        FACTOR,
        SOLVE,
        /** B times a vector. */
        TIMES,
        COLUMNS,
        /** For the iterate itself to answer. */
        REQUEST,
        MULTIPLY,
        GRAM,
        /** Starts a worker of an exact search.  */
        SEARCH,
        SUBTREE,
        END,

        // Answers, to the caller.
        /** From the member of rank "first". */
        DONE,
        /** The id of the member at fault, which need not be the sender, and the cause. */
        FAULT,
        /** The sender's id, and why it cannot take part. */
        REFUSAL,
        // Between two members, and of no solve.
        STATUS,
        PING,
        ECHO,
        /** Stands for a message that the heap could not hold. */
        TOO_LARGE,
        /** Rank "first" asks the caller for more units, for the "second" time, and is given them. */
        CLAIM,
        GRANT,
        /** The slice of a hashed unit "first" that rank "second" computed. */
        SLICE,
        /** The entries of unit "first" that belong in the receiver's tiles. */
        STRIP,
        /** The factor's tile in row "first" and column "second". */
        TILE,
        /** All of the factor's tile column "first". */
        FACTORED,
        /** The unfinished tile column "first", which rank "second" leaves to the receiver. */
        HANDOVER,
        /** The operations that rank "first" has left of a factorisation, for the "second" time. */
        BACKLOG,
        /** In the forward solve, rank "second"'s share of the sum for tile "first", and then that tile's solution. */
        FORWARD_SUM,
        FORWARD,
        /** The same for the backward solve. */
        BACKWARD_SUM,
        BACKWARD;

        boolean isCommand() {
            return compareTo(END) <= 0;
        }

        /** Whether the message holds entries of B or its factor. */
        boolean carriesSchur() {
            return this == SLICE || this == STRIP || this == TILE || this == FACTORED || this == HANDOVER;
        }
    }
}
