package org.chordwise.modelling.internal.forms;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.chordwise.InvalidInputException;
import org.chordwise.modelling.internal.algebra.Scope;
import org.chordwise.modelling.internal.algebra.Sparse;

/** The value of every key at a solution. An atom has that of its function, which its own unknown only bounds. */
public final class Point {
    public final Assignment assignment;
    private final Scope scope;

    /** The variables from this key on were declared after the solve. */
    private final long firstLate;

    private final Map<Long, Double> atoms = new ConcurrentHashMap<>();

    public Point(Scope scope, long firstLate, Assignment assignment) {
        this.scope = scope;
        this.firstLate = firstLate;
        this.assignment = assignment;
    }

    /** It refuses a variable that the solve did not know. */
    public double value(long key) {
        if (Scope.isAtom(key)) {
            return atoms.computeIfAbsent(key, same -> scope.atom(key).value(this::value));
        }
        return assignment.valueOrOne(known(key));
    }

    /** The rate of change along a ray, where constants count for nothing. */
    public double rate(long key) {
        return key == Sparse.CONSTANT ? 0 : assignment.rate(known(key));
    }

    private long known(long key) {
        if (key >= firstLate) {
            throw new InvalidInputException(
                    "The variable " + scope.variableOf(key).name() + " was declared after this solve");
        }
        return key;
    }
}
