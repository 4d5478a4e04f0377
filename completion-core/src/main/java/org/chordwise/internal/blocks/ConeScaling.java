package org.chordwise.internal.blocks;

import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.spi.model.SecondOrderCones;

/**
 * Nesterov and Todd's scaling of second-order cones: the H = weight · (2 w wᵀ − J), with det w = 1, that takes y to x. It stands where
 * a matrix block has the product S → sym(X S Z), which takes Y to X too.
 */
final class ConeScaling {
    final Lorentz algebra;

    /** w, for all the cones. */
    final Vector point;

    /** For each cone. */
    final double[] weight;

    ConeScaling(Lorentz algebra, int order, Arena arena) {
        this.algebra = algebra;
        point = arena.vector(order);
        weight = new double[algebra.cones().count()];
    }

    /** With x and y divided to a determinant of 1, w = (x + J y) / √(2 + 2 xᵀy). */
    void update(Vector x, Vector y) {
        for (int cone = 0; cone < weight.length; cone++) {
            double ofX = Math.sqrt(algebra.form(cone, x, x));
            double ofY = Math.sqrt(algebra.form(cone, y, y));
            double length = Math.sqrt(2 + 2 * Math.max(1, algebra.dot(cone, x, y) / ofX / ofY));
            algebra.combine(cone, 1 / (ofX * length), x, 1 / (ofY * length), y, point);
            weight[cone] = ofX / ofY;
        }
    }

    /** Sets result = H s. The two may be one. A full A takes this for each of its rows, so it makes no call for a cone. */
    void multiply(Vector s, Vector result) {
        SecondOrderCones cones = algebra.cones();
        for (int cone = 0; cone < weight.length; cone++) {
            int first = cones.first(cone);
            int lastHead = cones.tail(cone) - 1;
            int end = cones.first(cone + 1);
            double along = 0;
            for (int v = first; v < end; v++) {
                along += point.get(v) * s.get(v);
            }
            double head = s.get(first);
            double scale = weight[cone];
            result.set(first, scale * (2 * along * point.get(first) - s.get(lastHead)));
            result.set(lastHead, scale * (2 * along * point.get(lastHead) - head));
            for (int v = lastHead + 1; v < end; v++) {
                result.set(v, scale * (2 * along * point.get(v) + s.get(v)));
            }
        }
    }

    /** The same with the root of H, which is √weight · (2 v vᵀ − J) for v = (w + e) / √(2 + 2 eᵀw). */
    void multiplyByRoot(Vector s, Vector result) {
        for (int cone = 0; cone < weight.length; cone++) {
            double root = Math.sqrt(weight[cone]);
            double along =
                    root * (algebra.dot(cone, point, s) + algebra.height(cone, s)) / (1 + algebra.height(cone, point));
            algebra.combine(cone, along, point, -root, s, result);
            algebra.raise(cone, along, result);
        }
    }

    /** The same with the inverse of the root, which is J times the root times J, over the weight. */
    void divideByRoot(Vector s, Vector result) {
        for (int cone = 0; cone < weight.length; cone++) {
            double root = 1 / Math.sqrt(weight[cone]);
            double along =
                    root * (algebra.form(cone, point, s) + algebra.height(cone, s)) / (1 + algebra.height(cone, point));
            algebra.reflect(cone, along, point, -root, s, result);
            algebra.raise(cone, along, result);
        }
    }
}
