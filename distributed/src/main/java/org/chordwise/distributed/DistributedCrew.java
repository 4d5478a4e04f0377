package org.chordwise.distributed;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.spi.newton.Crew;
import org.jspecify.annotations.Nullable;

/** The team of an interior-point run, as the loop sees it. */
record DistributedCrew(Coordinator coordinator) implements Crew {
    /** Each failure leaves a member out or allows more time, so the retries come to an end. */
    @Override
    public void gather(Worker worker) {
        boolean formed = false;
        while (!formed) {
            try {
                coordinator.gather(worker);
                formed = true;
            } catch (Coordinator.TeamBroken e) {
                formed = false;
            }
        }
    }

    @Override
    public int formation() {
        return coordinator.formation();
    }

    @Override
    public double[] shares() {
        return coordinator.division().shares();
    }

    @Override
    public @Nullable List<List<double[]>> ask(IntFunction<List<double[]>> requests, Supplier<Answer> own) {
        if (coordinator.isBroken()) {
            return null;
        }
        List<List<double[]>> answers = new ArrayList<>();
        try {
            coordinator
                    .command(
                            Tag.Kind.REQUEST,
                            rank -> new Packer().putArrays(requests.apply(rank)).body(),
                            (exchange, answer) -> answers.add(RequestPart.counted(own.get(), exchange)))
                    .stream()
                    .skip(1)
                    .forEach(answer -> answers.add(answer.getArrays()));
            return answers;
        } catch (Coordinator.TeamBroken e) {
            return null;
        }
    }

    @Override
    public void close() {
        coordinator.close();
    }
}
