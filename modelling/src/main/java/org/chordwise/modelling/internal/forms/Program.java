package org.chordwise.modelling.internal.forms;

import java.util.List;
import org.chordwise.modelling.internal.algebra.Sparse;
import org.chordwise.modelling.internal.cones.Membership;

/**
 * A model as it stands at one time: the least of sense · objective, with each membership's body in its cone.
 *
 * @param sense 1 for a minimum, and −1 for a maximum
 */
public record Program(int sense, Sparse objective, List<Membership> memberships) {
    /** Receives a term that has an unknown. */
    interface TermSink {
        void accept(long key, double coefficient);
    }

    double constant() {
        return objective.constant(objective.find(0));
    }

    void forEachCost(TermSink sink) {
        forEachTerm(objective, objective.find(0), sink);
    }

    static void forEachTerm(Sparse body, long entry, TermSink sink) {
        for (int t = 0, terms = entry == Sparse.ABSENT ? 0 : body.terms(entry); t < terms; t++) {
            if (body.key(entry, t) != Sparse.CONSTANT) {
                sink.accept(body.key(entry, t), body.coefficient(entry, t));
            }
        }
    }
}
