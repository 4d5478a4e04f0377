package org.chordwise.internal.blocks;

import org.chordwise.linalg.blas.Vector;
import org.chordwise.spi.model.SecondOrderCones;

/**
 * The algebra of second-order cones. With the identity e, the reflection J = 2 e eᵀ − I negates a cone's tail, and swaps the heads of
 * a rotated one. A point x is inside where det x = xᵀJ x and its first head are positive.
 */
record Lorentz(SecondOrderCones cones) {
    /** aᵀJ b on one cone. */
    double form(int cone, Vector a, Vector b) {
        int at = cones.first(cone);
        double heads =
                cones.isRotated(cone) ? a.get(at) * b.get(at + 1) + a.get(at + 1) * b.get(at) : a.get(at) * b.get(at);
        return heads - dot(cones.tail(cone), cones.first(cone + 1), a, b);
    }

    /** aᵀb on one cone. */
    double dot(int cone, Vector a, Vector b) {
        return dot(cones.first(cone), cones.first(cone + 1), a, b);
    }

    private static double dot(int from, int to, Vector a, Vector b) {
        double sum = 0;
        for (int v = from; v < to; v++) {
            sum += a.get(v) * b.get(v);
        }
        return sum;
    }

    /** eᵀa on one cone. */
    double height(int cone, Vector a) {
        int at = cones.first(cone);
        return cones.identityOfHeads(cone) * (a.get(at) + (cones.isRotated(cone) ? a.get(at + 1) : 0));
    }

    boolean isInside(int cone, Vector x) {
        double determinant = form(cone, x, x);
        return x.get(cones.first(cone)) > 0 && determinant > 0 && Double.isFinite(determinant);
    }

    /** Sets result = α a + β J b on one cone. The result may be either of them. */
    void combine(int cone, double alpha, Vector a, double beta, Vector b, Vector result) {
        int at = cones.first(cone);
        double head = b.get(at);
        if (cones.isRotated(cone)) {
            result.set(at, alpha * a.get(at) + beta * b.get(at + 1));
            at++;
        }
        result.set(at, alpha * a.get(at) + beta * head);
        for (int v = at + 1, end = cones.first(cone + 1); v < end; v++) {
            result.set(v, alpha * a.get(v) - beta * b.get(v));
        }
    }

    /** Sets result = J (α a + β b) on one cone. The result may be either of them. */
    void reflect(int cone, double alpha, Vector a, double beta, Vector b, Vector result) {
        int at = cones.first(cone);
        int last = cones.tail(cone) - 1;
        double head = alpha * a.get(at) + beta * b.get(at);
        result.set(at, alpha * a.get(last) + beta * b.get(last));
        result.set(last, head);
        for (int v = last + 1, end = cones.first(cone + 1); v < end; v++) {
            result.set(v, -alpha * a.get(v) - beta * b.get(v));
        }
    }

    /** Overwrites b with the product a ∘ b = (eᵀa) b + (eᵀb) a − (aᵀJ b) e, in every cone. */
    void multiply(Vector a, Vector b) {
        for (int cone = 0; cone < cones.count(); cone++) {
            double form = form(cone, a, b);
            mix(cone, height(cone, b), a, height(cone, a), b);
            raise(cone, -form, b);
        }
    }

    /** Overwrites r with the u that has a ∘ u = r, in every cone. Then eᵀu = aᵀJ r / det a, and aᵀu = eᵀr. */
    void divide(Vector a, Vector r) {
        for (int cone = 0; cone < cones.count(); cone++) {
            double ofA = height(cone, a);
            double ofU = form(cone, a, r) / form(cone, a, a);
            double form = 2 * ofA * ofU - height(cone, r);
            mix(cone, -ofU / ofA, a, 1 / ofA, r);
            raise(cone, form / ofA, r);
        }
    }

    /** Sets b = α a + β b on one cone. */
    private void mix(int cone, double alpha, Vector a, double beta, Vector b) {
        for (int v = cones.first(cone), end = cones.first(cone + 1); v < end; v++) {
            b.set(v, alpha * a.get(v) + beta * b.get(v));
        }
    }

    /** Sets x += α e on one cone. */
    void raise(int cone, double alpha, Vector x) {
        for (int v = cones.first(cone); v < cones.tail(cone); v++) {
            x.add(v, alpha * cones.identityOfHeads(cone));
        }
    }

    /** The longest step from x along d, up to the cap: the first root of det(x + α d) = c + 2 b α + a α² in any cone. */
    double longestStep(Vector x, Vector d, double cap) {
        double step = cap;
        for (int cone = 0; cone < cones.count(); cone++) {
            double a = form(cone, d, d);
            double b = form(cone, x, d);
            if (a < 0 || b < 0) {
                double c = form(cone, x, x);
                double root = Math.sqrt(Math.max(0, b * b - a * c));
                step = Math.min(step, b < 0 ? c / (root - b) : (b + root) / -a);
            }
        }
        return step;
    }
}
