package org.chordwise.internal.interior;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.chordwise.Method;
import org.chordwise.internal.presolve.Bordering;
import org.chordwise.internal.presolve.DualFace;
import org.chordwise.internal.presolve.Dualisation;
import org.chordwise.internal.presolve.Presolved;
import org.chordwise.internal.presolve.PrimalFace;
import org.chordwise.spi.algorithm.Phase;
import org.chordwise.spi.algorithm.Request;

/** The equivalent forms of one problem that are worth a plan, in the order in which they are tried. */
final class Formulations {
    /** Making and planning another form takes about so many seconds, so a shorter solve asks for none unless it fails. */
    private static final double WORTH_REFORMULATING = 0.05;

    /** The errors are judged on the problem as given, so another form must promise this much more speed. */
    private static final double HANDICAP = 1.3;

    /** A face that drops vertices often hides further ones. The way back from it then fails, and the solve starts again. */
    private static final double FACE_HANDICAP = 2.5;

    /** One that only balances vertices against each other mostly leaves an interior, and so needs at most this share of the iterations. */
    private static final double WITH_INTERIOR = 0.7;

    private record Ranked(Formulation form, double seconds) {}

    private final Request request;
    private final Formulation given;
    private final List<Ranked> ranked = new ArrayList<>();
    private boolean complete;

    Formulations(Presolved presolved, Request request) {
        this.request = request;
        given = Formulation.of("", presolved, request);
        rank(given, 1);
        // Completion and conversion are asked for because of the pattern as it is given, which no other form has.
        Method method = request.settings().method();
        complete = method == Method.COMPLETION || method == Method.CONVERSION;
        if (given.seconds() >= WORTH_REFORMULATING) {
            addOthers();
            ranked.sort(Comparator.comparingDouble(Ranked::seconds));
        }
    }

    /** Those that have a plan so far. The first stays the first. */
    List<Formulation> planned() {
        return ranked.stream().map(Ranked::form).toList();
    }

    /** All but the first. */
    List<Formulation> others() {
        addOthers();
        return planned().subList(1, ranked.size());
    }

    private void addOthers() {
        if (complete) {
            return;
        }
        complete = true;
        request.enter(Phase.PRESOLVE);
        Presolved whole = given.presolved();
        Presolved face = whole.then(DualFace::of).then(PrimalFace::of);
        if (!face.equals(whole)) {
            boolean leavesInterior = PrimalFace.keepsEveryVertex(whole.reduced()) && !PrimalFace.exists(face.reduced());
            offer("face", face, leavesInterior ? WITH_INTERIOR : FACE_HANDICAP);
        }
        offer("bordered", whole.then(Bordering::of), HANDICAP);
        offer("dual form", whole.then(Dualisation::of), HANDICAP);
    }

    private void offer(String name, Presolved presolved, double handicap) {
        if (!presolved.equals(given.presolved()) && !presolved.reduced().blocks.isEmpty()) {
            rank(Formulation.of(name, presolved, request), handicap);
            request.enter(Phase.PRESOLVE);
        }
    }

    private void rank(Formulation form, double handicap) {
        boolean losesStart = request.start().filter(start -> !form.takes(start)).isPresent();
        ranked.add(new Ranked(form, handicap * form.seconds() * (losesStart ? RecoveryPolicy.WARM_FACTOR : 1)));
    }
}
