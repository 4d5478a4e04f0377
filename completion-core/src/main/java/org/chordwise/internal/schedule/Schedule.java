package org.chordwise.internal.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.chordwise.UnsuitableMethodException;
import org.chordwise.spi.algorithm.Estimate;
import org.chordwise.spi.algorithm.Request;

/**
 * The stages of a solve, in order. Each runs only if those before it have left the problem open. The stages after the
 * trials are worked out when they are first asked for, since most trials finish sooner than that would take. They come
 * out the same whenever that is.
 */
public final class Schedule {
    private final List<ScheduleStage> trials;
    private final Supplier<List<ScheduleStage>> finishers;
    private final List<ScheduleStage> considered;

    /** Takes a supplier that always gives the same stages, at least one, and every stage that it chooses among. */
    Schedule(List<ScheduleStage> trials, Supplier<List<ScheduleStage>> finishers, List<ScheduleStage> considered) {
        this.trials = trials;
        this.finishers = finishers;
        this.considered = considered;
    }

    /**
     * The schedule among the algorithms on the class path.
     *
     * @throws UnsuitableMethodException if the method that was asked for does not apply
     */
    public static Schedule of(Request request) {
        return Scheduler.schedule(Algorithms.ALL, request);
    }

    /** The stage at an index from 0, if there are so many. */
    public Optional<ScheduleStage> stage(int index) {
        List<ScheduleStage> known = index < trials.size() ? trials : stages();
        return index < known.size() ? Optional.of(known.get(index)) : Optional.empty();
    }

    public List<ScheduleStage> stages() {
        List<ScheduleStage> stages = new ArrayList<>(trials);
        stages.addAll(finishers.get());
        return stages;
    }

    /** The estimates of the algorithms that predict their time, whether or not they were given a stage. */
    public List<Estimate> priced() {
        return considered.stream().flatMap(stage -> stage.priced().stream()).toList();
    }
}
