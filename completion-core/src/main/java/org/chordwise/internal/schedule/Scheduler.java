package org.chordwise.internal.schedule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.chordwise.Method;
import org.chordwise.UnsuitableMethodException;
import org.chordwise.spi.algorithm.Algorithm;
import org.chordwise.spi.algorithm.Proposal;
import org.chordwise.spi.algorithm.Request;
import org.chordwise.spi.algorithm.Settings;
import org.jspecify.annotations.Nullable;

/** The policy of {@link Method#AUTO}. It goes by the algorithms' roles and estimates, and knows none of them by name. */
final class Scheduler {
    /** The part of the fastest complete algorithm's predicted time that a trial may take first. */
    private static final double TRIAL_SHARE = 0.4;

    // The lower bound on that time is too high for a graph thinner than any lattice, by up to this factor. A long trial
    // allows for that, and asks for the estimate sooner. A short one would lose more to the planning than it could
    // save.
    private static final double THIN_GRAPH = 0.4;
    private static final double LONG_TRIAL_SECONDS = 1.5;

    /** Estimates are rough, so a time limit rules an algorithm out only if it is short by this much. */
    private static final double SHORT_BY_SECONDS = 1;

    private final List<Algorithm> algorithms;
    private final Request request;
    private final List<ScheduleStage> complete;
    private @Nullable List<ScheduleStage> withinLimits;
    private @Nullable List<ScheduleStage> finishers;

    private Scheduler(List<Algorithm> algorithms, Request request) {
        this.algorithms = algorithms;
        this.request = request;
        complete = proposed(Algorithm.Role.COMPLETE, ScheduleStage.Budget.UNLIMITED);
    }

    /** Takes algorithms of which a complete one applies to every problem. */
    static Schedule schedule(List<Algorithm> algorithms, Request request) {
        if (request.settings().method() != Method.AUTO) {
            List<ScheduleStage> only = List.of(askedFor(algorithms, request));
            return new Schedule(List.of(), () -> only, only);
        }
        Scheduler scheduler = new Scheduler(algorithms, request);
        List<ScheduleStage> trials = scheduler.proposed(Algorithm.Role.TRIAL, scheduler.new TrialBudget());
        trials.removeIf(trial -> !scheduler.fits(trial));
        return new Schedule(trials, scheduler::finishers, scheduler.complete);
    }

    private static ScheduleStage askedFor(List<Algorithm> algorithms, Request request) {
        Method method = request.settings().method();
        for (Algorithm algorithm : algorithms) {
            if (algorithm.serves(method)) {
                return new ScheduleStage(
                        algorithm.name(), algorithm.propose(request), ScheduleStage.Budget.UNLIMITED, false);
            }
        }
        throw new UnsuitableMethodException(
                "The " + method.name().toLowerCase(Locale.ROOT).replace('_', '-')
                        + " method needs org.chordwise:first-order on the class path");
    }

    /** A stage for each algorithm of a role that applies. */
    private List<ScheduleStage> proposed(Algorithm.Role role, ScheduleStage.Budget budget) {
        List<ScheduleStage> stages = new ArrayList<>();
        for (Algorithm algorithm : algorithms) {
            if (algorithm.role(request.settings()) == role) {
                proposal(algorithm)
                        .ifPresent(proposal -> stages.add(
                                new ScheduleStage(algorithm.name(), proposal, budget, role == Algorithm.Role.TRIAL)));
            }
        }
        return stages;
    }

    private Optional<Proposal> proposal(Algorithm algorithm) {
        try {
            return Optional.of(algorithm.propose(request));
        } catch (UnsuitableMethodException e) {
            return Optional.empty();
        }
    }

    private boolean fits(ScheduleStage stage) {
        return stage.priced().isPresent() && request.fits(stage.estimate().bytes());
    }

    /** The complete algorithms that fit in memory, the fastest first. */
    private List<ScheduleStage> fitting() {
        List<ScheduleStage> stages = new ArrayList<>(complete);
        stages.removeIf(stage -> !fits(stage));
        stages.sort(Comparator.comparingDouble(stage -> stage.estimate().seconds()));
        return stages;
    }

    /** Those of them that are also predicted to keep the time limit. */
    private List<ScheduleStage> withinLimits() {
        if (withinLimits == null) {
            Settings settings = request.settings();
            List<ScheduleStage> stages = fitting();
            stages.removeIf(
                    stage -> stage.estimate().seconds() / settings.speedUp() > settings.timeLimit() + SHORT_BY_SECONDS);
            withinLimits = stages;
        }
        return withinLimits;
    }

    private List<ScheduleStage> finishers() {
        if (finishers == null) {
            finishers = withinLimits().isEmpty() ? List.of(lastResort()) : withinLimits();
        }
        return finishers;
    }

    /** A fallback, or else a complete algorithm all the same: it then runs into the time limit, or is refused. */
    private ScheduleStage lastResort() {
        List<ScheduleStage> fitting = fitting();
        ScheduleStage wanted = (fitting.isEmpty() ? complete : fitting).get(0);
        List<ScheduleStage> fallbacks = proposed(Algorithm.Role.FALLBACK, ScheduleStage.Budget.UNLIMITED);
        if (fallbacks.isEmpty()) {
            return wanted;
        }
        ScheduleStage fallback =
                fallbacks.stream().filter(this::fits).findFirst().orElse(fallbacks.get(0));
        return fallback.withWarning("No " + wanted.algorithm() + " plan fits in "
                + (fitting.isEmpty() ? "memory" : "the time limit") + ", so the " + fallback.algorithm()
                + " method is used. Its bound is less accurate");
    }

    /** A share of the fastest complete algorithm's time, and no limit where none keeps the limits. */
    private final class TrialBudget implements ScheduleStage.Budget {
        private double granted = Double.NaN;

        /** What a trial gets without any estimate being made. */
        private double granted() {
            if (Double.isNaN(granted)) {
                double least = Double.POSITIVE_INFINITY;
                for (ScheduleStage stage : complete) {
                    least = Math.min(least, TRIAL_SHARE * stage.proposal().leastSeconds());
                }
                granted = Math.min(least, Math.max(LONG_TRIAL_SECONDS, THIN_GRAPH * least));
            }
            return granted;
        }

        @Override
        public double seconds() {
            return withinLimits().isEmpty()
                    ? Double.POSITIVE_INFINITY
                    : Math.max(
                            granted(),
                            TRIAL_SHARE * withinLimits().get(0).estimate().seconds());
        }

        @Override
        public boolean allows(double seconds) {
            return seconds <= granted() || seconds <= seconds();
        }
    }
}
