package org.chordwise.firstorder.internal.bundle;

import java.util.List;
import org.chordwise.firstorder.internal.spectral.Factors;
import org.chordwise.firstorder.internal.spectral.Image;
import org.chordwise.firstorder.internal.spectral.Weighted;

/** A point of the model: P V Pᵀ by its axes, heaviest first, plus weighted cuts, and the image of that sum. */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Mixture(List<Weighted> axes, List<Minorant> cuts, double[] cutWeights, Image image) {
    Factors factor() {
        Factors factor = Weighted.factor(axes);
        for (int k = 0; k < cutWeights.length; k++) {
            factor.add(cutWeights[k], cuts.get(k).sketch());
        }
        return factor;
    }
}
