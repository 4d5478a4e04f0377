package org.chordwise.internal.verdict;

import org.chordwise.DimacsErrors;
import org.chordwise.Enclosure;
import org.chordwise.Status;
import org.chordwise.spi.model.Measures;
import org.chordwise.spi.model.Point;
import org.jspecify.annotations.Nullable;

/**
 * What is returned to the user.
 *
 * @param enclosure the ends that are proved. The upper one is the bound
 * @param proved whether the status rests on a proof: a narrow enclosure that holds the objectives, or a proved ray
 * @param confirmed whether a solve in more digits has settled on the same optimum, or on a ray
 * @param error the largest error that the status goes by, DIMACS or relative
 * @param drift where more digits had taken the objective while it was still moving, or NaN
 * @param method the name of the run that found the point
 * @param precise the point in all its digits, if it is kept so
 */
public record Answer(
        Status status,
        Point point,
        Measures measures,
        DimacsErrors errors,
        Enclosure enclosure,
        boolean proved,
        boolean confirmed,
        double error,
        double drift,
        String method,
        @Nullable PreciseMeasures precise) {}
