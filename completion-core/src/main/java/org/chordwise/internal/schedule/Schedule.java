package org.chordwise.internal.schedule;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.chordwise.UnsuitableMethodException;
import org.chordwise.spi.algorithm.Estimate;
import org.chordwise.spi.algorithm.Request;

/**
 * The stages of a solve, in order. Each runs only if those before it have left the problem open. A stage is worked out when it
 * is first asked for, since most trials finish sooner than planning the others would take. It comes out the same whenever
 * that is.
 */
public final class Schedule {
    private final Deque<ScheduleStage> openTrials;
    private final Predicate<ScheduleStage> worthTrying;
    private final Supplier<List<ScheduleStage>> finishers;
    private final List<ScheduleStage> considered;
    private final List<ScheduleStage> known = new ArrayList<>();
    private boolean whole;

    /** Takes trials with the test that each must pass, the stages after them, and every stage that those are chosen among. */
    Schedule(
            List<ScheduleStage> trials,
            Predicate<ScheduleStage> worthTrying,
            Supplier<List<ScheduleStage>> finishers,
            List<ScheduleStage> considered) {
        openTrials = new ArrayDeque<>(trials);
        this.worthTrying = worthTrying;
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
        while (index >= known.size() && !whole) {
            ScheduleStage trial = openTrials.poll();
            if (trial == null) {
                known.addAll(finishers.get());
                whole = true;
            } else if (worthTrying.test(trial)) {
                known.add(trial);
            }
        }
        return index < known.size() ? Optional.of(known.get(index)) : Optional.empty();
    }

    public List<ScheduleStage> stages() {
        var unused = stage(Integer.MAX_VALUE);
        return List.copyOf(known);
    }

    /** The estimates of the algorithms that predict their time, whether or not they were given a stage. */
    public List<Estimate> priced() {
        return considered.stream().flatMap(stage -> stage.priced().stream()).toList();
    }

    /**
     * The stages with more digits, which follow the others where {@link Escalation} allows.
     *
     * @throws UnsuitableMethodException if the precision that was asked for has no algorithm
     */
    public static List<ScheduleStage> withMoreDigits(Request request) {
        return Escalation.stages(Algorithms.ALL, request);
    }
}
