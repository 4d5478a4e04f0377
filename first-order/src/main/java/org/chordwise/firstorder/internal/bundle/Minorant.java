package org.chordwise.firstorder.internal.bundle;

import java.util.Arrays;
import java.util.List;
import org.chordwise.firstorder.internal.spectral.Factors;
import org.chordwise.firstorder.internal.spectral.Image;
import org.chordwise.linalg.blas.Arena;

/** A matrix W of trace 1 in the polyhedral part of the model: its exact image, and a factor that may be cut short. */
record Minorant(Image image, Factors sketch) {
    /** The rank that an aggregate keeps of each block. It serves only the reported X, and never the bound. */
    private static final int SKETCH_RANK = 32;

    /** The mean of some cuts under positive weights. */
    static Minorant aggregate(List<Minorant> cuts, double[] weights, Arena scratch) {
        double total = Arrays.stream(weights).sum();
        Image image = new Image(new double[cuts.get(0).image().constraints().length], 0);
        Factors sketch = new Factors();
        for (int k = 0; k < weights.length; k++) {
            image = image.plus(weights[k] / total, cuts.get(k).image());
            sketch.add(weights[k] / total, cuts.get(k).sketch());
        }
        return new Minorant(image, sketch.truncated(SKETCH_RANK, scratch));
    }
}
