package org.chordwise.internal.cluster;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.spi.newton.Crew;
import org.chordwise.spi.newton.SchurSolver;
import org.chordwise.spi.newton.Shift;

/**
 * A sparse Schur system on a cluster. Each member assembles and factors its subtrees, and the caller the top, so only the top of B
 * travels. A solve takes two round trips. When a member is lost, the rest assemble and factor again.
 */
final class SubtreeSchur implements SchurSolver {
    /** Each failure costs an assembly, so the shift grows in long strides. */
    private static final double SHIFT_GROWTH = 16;

    /** Unwinds to the place that starts again. */
    private static final class MemberLost extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final Crew crew;
    private final IterateView own;
    private List<int[]> places = List.of();
    private double shift;
    private boolean assembled;
    private boolean factored;

    SubtreeSchur(Crew crew, IterateView own) {
        this.crew = crew;
        this.own = own;
    }

    private List<List<double[]>> ask(IntFunction<MemberRequest> requests, Supplier<Crew.Answer> ownPart) {
        List<List<double[]>> answers = crew.ask(rank -> requests.apply(rank).encoded(), ownPart);
        if (answers == null) {
            throw new MemberLost();
        }
        return answers;
    }

    private List<List<double[]>> ask(IntFunction<MemberRequest> requests) {
        return ask(requests, () -> own.answer(requests.apply(0).encoded()));
    }

    /** Each loss leaves a member out or allows more time, so the retries come to an end. */
    private <T> T retrying(Supplier<T> action) {
        while (true) {
            try {
                return action.get();
            } catch (MemberLost e) {
                assembled = false;
                factored = false;
            }
        }
    }

    @Override
    public void assemble(Worker worker) {
        assembled = false;
        factored = false;
        retrying(() -> assembledPart(worker));
    }

    private SubtreePart assembledPart(Worker worker) {
        if (!assembled) {
            crew.gather(worker);
            double[] shares = crew.shares();
            List<double[]> state = own.state();
            ask(
                    rank -> new MemberRequest(
                            MemberRequest.Kind.ASSEMBLE,
                            Stream.concat(Stream.of(new double[] {rank}, shares), state.stream())
                                    .toList()),
                    () -> own.part(0, shares).assemble(worker));
            places = IntStream.range(0, shares.length)
                    .mapToObj(own.part().subtrees::placesOf)
                    .toList();
            assembled = true;
        }
        return own.part();
    }

    @Override
    public boolean factor(double shift, Worker worker) {
        this.shift = shift;
        return retrying(() -> factor(worker));
    }

    private boolean factor(Worker worker) {
        SubtreePart part = assembledPart(worker);
        assembled = false;
        List<List<double[]>> answers = ask(
                rank -> new MemberRequest(MemberRequest.Kind.FACTOR, new double[] {shift}),
                () -> new Crew.Answer(List.of(new double[] {part.factorSubtrees(shift, worker) ? 1 : 0})));
        if (answers.stream().anyMatch(answer -> answer.get(0)[0] == 0)) {
            return false;
        }
        answers.stream().skip(1).forEach(answer -> part.factor.addToTop(answer.subList(1, answer.size())));
        factored = part.factor.factorTop(worker);
        if (factored) {
            own.denseColumns().update(column -> forward(column, worker));
        }
        return factored;
    }

    @Override
    public double[] solve(double[] rhs, Worker worker) {
        return retrying(() -> {
            // Another team rounds differently, and may need a larger shift than the one that was lost.
            while (!factored && !factor(worker) && shift < 1) {
                shift = Shift.grown(shift, SHIFT_GROWTH);
            }
            double[] half = forward(rhs, worker);
            own.denseColumns().solve(half);
            return backward(half, worker);
        });
    }

    private double[] forward(double[] v, Worker worker) {
        SubtreePart part = own.part();
        List<List<double[]>> answers =
                ask(rank -> new MemberRequest(MemberRequest.Kind.FORWARD, Doubles.gather(v, places.get(rank))));
        double[] result = Doubles.scatter(Doubles.gather(v, part.top), part.top, v.length);
        for (int rank = 0; rank < answers.size(); rank++) {
            SubtreePart.addAt(places.get(rank), answers.get(rank).get(0), result);
            SubtreePart.addAt(part.top, answers.get(rank).get(1), result);
        }
        part.factor.forward(true, result, worker.scratch());
        return result;
    }

    private double[] backward(double[] v, Worker worker) {
        SubtreePart part = own.part();
        part.factor.backward(true, v, worker.scratch());
        double[] ofTop = Doubles.gather(v, part.top);
        List<List<double[]>> answers =
                ask(rank -> new MemberRequest(MemberRequest.Kind.BACKWARD, Doubles.gather(v, places.get(rank)), ofTop));
        double[] result = Doubles.scatter(ofTop, part.top, v.length);
        for (int rank = 0; rank < answers.size(); rank++) {
            SubtreePart.addAt(places.get(rank), answers.get(rank).get(0), result);
        }
        return result;
    }

    @Override
    public void close() {
        crew.close();
    }
}
