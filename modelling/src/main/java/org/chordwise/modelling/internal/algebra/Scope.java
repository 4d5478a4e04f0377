package org.chordwise.modelling.internal.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.chordwise.InvalidInputException;
import org.chordwise.spi.model.Limits;
import org.jspecify.annotations.Nullable;

/** The unknowns of one model. */
public final class Scope {
    /** The keys of variables lie below this one, and those of atoms start with it. */
    private static final long FIRST_ATOM = 1L << 62;

    private final List<Variable> variables = new ArrayList<>();
    private final List<Atom> atoms = new ArrayList<>();
    private long nextKey;

    static @Nullable Scope common(@Nullable Scope a, @Nullable Scope b) {
        if (a != null && b != null && !a.equals(b)) {
            throw new InvalidInputException("The expressions have variables of two different models");
        }
        return a != null ? a : b;
    }

    public synchronized Variable declare(String name, Variable.Kind kind, int rows, int columns, boolean semidefinite) {
        long size = (long) rows * columns;
        if (Math.min(rows, columns) < 1
                || Math.max(rows, columns) > Limits.TOTAL_ORDER
                || size > FIRST_ATOM - nextKey) {
            throw new InvalidInputException("The variable " + name + " cannot be " + rows + " × " + columns
                    + ": a side is from 1 to " + Limits.TOTAL_ORDER);
        }
        Variable variable =
                new Variable(Objects.requireNonNull(name, "name"), kind, nextKey, rows, columns, semidefinite);
        variables.add(variable);
        nextKey += size;
        return variable;
    }

    /** A variable of which no two entries are tied. */
    public Unknowns plain(String name, Variable.Kind kind, int rows, int columns) {
        return new Unknowns(this, declare(name, kind, rows, columns, false), Unknowns.Reading.PLAIN);
    }

    synchronized Unknown declare(Atom atom) {
        atoms.add(atom);
        return new Unknown(this, FIRST_ATOM + atoms.size() - 1);
    }

    /** It is above the keys of all variables so far. */
    public synchronized long nextKey() {
        return nextKey;
    }

    public static boolean isAtom(long key) {
        return key >= FIRST_ATOM;
    }

    public synchronized Atom atom(long key) {
        return atoms.get((int) (key - FIRST_ATOM));
    }

    public synchronized Variable variableOf(long key) {
        int low = 0;
        for (int high = variables.size(); high - low > 1; ) {
            int middle = (low + high) >>> 1;
            if (variables.get(middle).firstKey() <= key) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return variables.get(low);
    }

    public String nameOf(long key) {
        return isAtom(key) ? atom(key).toString() : variableOf(key).nameOf(key);
    }

    /** Refuses an expression with unknowns of another model. */
    public void requireOwn(Affine expression) {
        if (expression.scope != null && !equals(expression.scope)) {
            throw new InvalidInputException(Wording.of(expression) + " belongs to another model");
        }
    }

    /** Refuses an expression that has an atom. Takes the start of the sentence. */
    public static void requireAffine(Sparse expression, String what) {
        Scope scope = expression.scope;
        for (long e = 0; scope != null && !(expression instanceof Unknowns) && e < expression.count(); e++) {
            long last = expression.key(e, expression.terms(e) - 1);
            if (isAtom(last)) {
                throw new InvalidInputException(what + " must be affine, and has " + scope.nameOf(last));
            }
        }
    }
}
