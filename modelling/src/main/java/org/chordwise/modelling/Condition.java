package org.chordwise.modelling;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.LongToDoubleFunction;
import java.util.function.Supplier;
import org.chordwise.modelling.internal.algebra.Scope;
import org.chordwise.modelling.internal.cones.Gram;
import org.chordwise.modelling.internal.cones.Membership;
import org.chordwise.modelling.internal.forms.Assignment;
import org.jspecify.annotations.Nullable;

/**
 * A constraint of a {@link Model}. It keeps its meaning whatever else is added or removed, and reads its own slack and multiplier in
 * every solution that it was part of.
 *
 * @param <V> the type of its slack and of its multiplier
 */
public final class Condition<V> {
    /** Makes a multiplier from those of the memberships, which are of a minimum. The sense is 1 for one, and −1 for a maximum. */
    interface Multiplier<V> {
        V of(Assignment assignment, int sense);
    }

    final Scope scope;
    final List<Membership> memberships;
    final Function<LongToDoubleFunction, V> slack;
    final Multiplier<V> multiplier;

    /** Of a sum of squares alone. */
    @Nullable
    Gram gram;

    private final Supplier<String> statement;
    private @Nullable String name;

    Condition(
            Scope scope,
            Supplier<String> statement,
            List<Membership> memberships,
            Function<LongToDoubleFunction, V> slack,
            Multiplier<V> multiplier) {
        this.scope = scope;
        this.statement = statement;
        this.memberships = memberships.stream()
                .filter(membership -> membership.order() > 0)
                .toList();
        this.slack = slack;
        this.multiplier = multiplier;
    }

    /** Gives it a name for messages, and returns it. */
    public Condition<V> named(String name) {
        this.name = Objects.requireNonNull(name, "name");
        return this;
    }

    /** Returns its name, or else what it says. */
    @Override
    public String toString() {
        return name != null ? name : statement.get();
    }
}
