package org.chordwise.firstorder.internal.lagrangian;

import org.chordwise.firstorder.internal.lowrank.Rows;

/** The geometry of the frames of V: groups of neighbouring rows that stay orthonormal. Later rows are free. */
final class Frames {
    private final int[] start;

    /** Where each row's entries start in a block-diagonal matrix with a square for each frame. */
    private final int[] entryOf;

    private final int[] frameOf;
    private final int largest;

    /** Takes the first row of each frame, and last the number of their rows. */
    Frames(int[] start) {
        this.start = start;
        frameOf = new int[start[start.length - 1]];
        entryOf = new int[frameOf.length + 1];
        int most = 1;
        for (int frame = 0; frame + 1 < start.length; frame++) {
            most = Math.max(most, start[frame + 1] - start[frame]);
            for (int row = start[frame]; row < start[frame + 1]; row++) {
                frameOf[row] = frame;
                entryOf[row + 1] = entryOf[row] + start[frame + 1] - start[frame];
            }
        }
        largest = most;
    }

    int largest() {
        return largest;
    }

    /** The index of an entry between two rows of one frame. */
    int entry(int row, int other) {
        return entryOf[row] + other - start[frameOf[row]];
    }

    /** Takes Λ V from U, with the Λ = sym(U Vᵀ) on the frames that leaves U tangent, and returns Λ. */
    double[] project(Rows v, double[] u) {
        int width = v.width();
        double[] normal = new double[entryOf[frameOf.length]];
        for (int i = 0; i < frameOf.length; i++) {
            normal[entry(i, i)] = Thin.dot(u, i * width, v.values(), i * width, width);
            for (int j = start[frameOf[i]]; j < i; j++) {
                normal[entry(i, j)] = (Thin.dot(u, i * width, v.values(), j * width, width)
                                + Thin.dot(u, j * width, v.values(), i * width, width))
                        / 2;
                normal[entry(j, i)] = normal[entry(i, j)];
            }
        }
        subtractProduct(normal, v.values(), width, u);
        return normal;
    }

    /** target −= Λ U. */
    void subtractProduct(double[] normal, double[] u, int width, double[] target) {
        for (int i = 0; i < frameOf.length; i++) {
            for (int e = entryOf[i], j = start[frameOf[i]]; e < entryOf[i + 1]; e++, j++) {
                Thin.addScaled(target, i * width, -normal[e], u, j * width, width);
            }
        }
    }

    /** Makes each frame orthonormal, by Gram and Schmidt's method. */
    void retract(Rows v) {
        double[] values = v.values();
        for (int i = 0, width = v.width(); i < frameOf.length; i++) {
            for (int j = start[frameOf[i]]; j < i; j++) {
                Thin.addScaled(
                        values,
                        i * width,
                        -Thin.dot(values, i * width, values, j * width, width),
                        values,
                        j * width,
                        width);
            }
            v.scaleRow(i, 1 / Math.sqrt(Thin.dot(values, i * width, values, i * width, width)));
        }
    }

    /**
     * The rows of a W for which the projection of f pᵀ has (I − WᵀW) p along a unit vector f. A frame V_J gives the rows of
     * ‖f_J‖ V_J and the row f_JᵀV_J, all over √2.
     */
    double[] lostAlong(Rows v, double[] f) {
        int width = v.width();
        double[] w = new double[(frameOf.length + start.length) * width];
        for (int frame = 0; frame + 1 < start.length; frame++) {
            double squared = 0;
            for (int i = start[frame]; i < start[frame + 1]; i++) {
                squared += f[i] * f[i];
            }
            for (int i = start[frame]; i < start[frame + 1]; i++) {
                Thin.addScaled(w, i * width, Math.sqrt(squared / 2), v.values(), i * width, width);
                Thin.addScaled(
                        w, (frameOf.length + frame) * width, f[i] * Math.sqrt(0.5), v.values(), i * width, width);
            }
        }
        return w;
    }
}
