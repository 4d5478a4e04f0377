package org.chordwise.firstorder.internal.lagrangian;

import java.util.Arrays;
import org.chordwise.firstorder.internal.lowrank.Rows;

/**
 * The function that V minimises. With the misses ρ = F(V Vᵀ) − c of the penalised constraints, their multipliers z, the penalty σ,
 * and y = z + σρ held within the bounds that slacks set, it is
 *
 * <pre>−F0 • V Vᵀ + Σ y_k ρ_k − (y_k − z_k)² / 2σ</pre>
 *
 * With S = Fᵀy − F0, half its gradient is the tangent part of S V = G + Λ V + f ξᵀ, and Y = S − Λ.
 */
final class Lagrangian {
    /** The value at one V, with y and ρ, and F0 V negated. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Value(Rows v, double value, double[] multipliers, double[] misses, double[] ofCost) {}

    final Manifold manifold;
    final Operators operators;
    private final double[] least;
    private final double[] most;
    private final Operators.Combination combination;
    private final Operators.Combination change;
    private final double[] changes;
    private double[] multipliers;
    double penalty;

    /** The point that was last accepted. */
    private Accepted accepted;

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Accepted(Value point, Manifold.Tangent tangent, Manifold.Normal normal, double[] gradient) {}

    /** Takes a V on the manifold, and the scaled multipliers of the penalised constraints. */
    Lagrangian(RowLayout layout, Operators operators, Manifold manifold, Rows v, double[] multipliers, double penalty) {
        this.operators = operators;
        this.manifold = manifold;
        this.multipliers = multipliers;
        this.penalty = penalty;
        least = new double[multipliers.length];
        most = new double[multipliers.length];
        Arrays.setAll(least, k -> layout.slacks.least[layout.penalised[k]] / operators.rowScale[k]);
        Arrays.setAll(most, k -> layout.slacks.most[layout.penalised[k]] / operators.rowScale[k]);
        combination = operators.combination();
        change = operators.combination();
        changes = new double[multipliers.length];
        accepted = differentiated(at(v));
    }

    Value at(Rows v) {
        double[] ofCost = new double[v.values().length];
        operators.subtractCost(v.values(), ofCost);
        double[] misses = new double[multipliers.length];
        change.measure(v.values(), v.values(), misses);
        double[] next = new double[misses.length];
        double value = 0;
        for (int k = 0; k < next.length; k++) {
            misses[k] -= operators.rhs[k];
            double free = multipliers[k] + penalty * misses[k];
            next[k] = free < least[k] ? least[k] : free > most[k] ? most[k] : free;
            value += next[k] * misses[k] - (next[k] - multipliers[k]) * (next[k] - multipliers[k]) / (2 * penalty);
        }
        return new Value(v, value + Thin.dot(v.values(), ofCost), next, misses, ofCost);
    }

    void accept(Value value) {
        accepted = differentiated(value);
    }

    private Accepted differentiated(Value value) {
        combination.set(value.multipliers());
        double[] gradient = value.ofCost().clone();
        combination.addProduct(1, value.v().values(), gradient);
        Manifold.Tangent tangent = manifold.at(value.v());
        return new Accepted(value, tangent, tangent.project(gradient), gradient);
    }

    /** Takes y as the new z, and goes on from a V under a new penalty. */
    void advance(Rows v, double newPenalty) {
        multipliers = point().multipliers();
        penalty = newPenalty;
        accept(at(v));
    }

    Value point() {
        return accepted.point();
    }

    double[] gradient() {
        return accepted.gradient();
    }

    Manifold.Normal normal() {
        return accepted.normal();
    }

    /** What each penalised constraint misses by once its slacks have done what they can: (y − z)/σ. */
    double residual(int k) {
        double y = point().multipliers()[k];
        return y > least[k] && y < most[k] ? point().misses()[k] : (y - multipliers[k]) / penalty;
    }

    /** Y U, for a U of any width. */
    double[] slackTimes(double[] u) {
        double[] product = new double[u.length];
        operators.subtractCost(u, product);
        combination.addProduct(1, u, product);
        manifold.frames.subtractProduct(
                normal().ofFrames(), u, u.length / point().v().order(), product);
        return product;
    }

    /** Half the Hessian times a tangent U: the tangent part of Y U + 2σ Σ (Fk • U Vᵀ) Fk V, over the y_k that are not at a bound. */
    double[] hessianTimes(double[] u) {
        double[] product = slackTimes(u);
        change.measure(u, point().v().values(), changes);
        double[] y = point().multipliers();
        for (int k = 0; k < changes.length; k++) {
            changes[k] = y[k] > least[k] && y[k] < most[k] ? changes[k] : 0;
        }
        change.set(changes);
        change.addProduct(2 * penalty, point().v().values(), product);
        var unused = accepted.tangent().project(product);
        return product;
    }
}
