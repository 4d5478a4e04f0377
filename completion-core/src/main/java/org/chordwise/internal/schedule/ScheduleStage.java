package org.chordwise.internal.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.chordwise.ProblemTooLargeException;
import org.chordwise.spi.algorithm.Estimate;
import org.chordwise.spi.algorithm.Proposal;
import org.jspecify.annotations.Nullable;

/** One algorithm's place in a schedule. */
public final class ScheduleStage {
    /** The predicted seconds, on one core, that a stage may take. */
    public interface Budget {
        Budget UNLIMITED = () -> Double.POSITIVE_INFINITY;

        double seconds();

        /** Whether a time is within {@link #seconds}. It may know that without working those out. */
        default boolean allows(double seconds) {
            return seconds <= seconds();
        }
    }

    private final String algorithm;
    private final Proposal proposal;
    private final Budget budget;
    private final boolean trial;
    private final List<String> warnings = new ArrayList<>();
    private @Nullable Estimate estimate;
    private @Nullable ProblemTooLargeException refusal;

    ScheduleStage(String algorithm, Proposal proposal, Budget budget, boolean trial) {
        this.algorithm = algorithm;
        this.proposal = proposal;
        this.budget = budget;
        this.trial = trial;
    }

    String algorithm() {
        return algorithm;
    }

    public Proposal proposal() {
        return proposal;
    }

    public Budget budget() {
        return budget;
    }

    /** Whether it is only tried, before the stages that are meant to finish. */
    public boolean isTrial() {
        return trial;
    }

    /** The estimate, unless no amount of memory would do. It is made once. */
    Optional<Estimate> priced() {
        if (estimate == null && refusal == null) {
            try {
                estimate = proposal.estimate();
            } catch (ProblemTooLargeException e) {
                refusal = e;
            }
        }
        return Optional.ofNullable(estimate);
    }

    /** The estimate. Throws {@link ProblemTooLargeException} if no amount of memory would do. */
    public Estimate estimate() {
        return priced().orElseThrow(() -> Objects.requireNonNull(refusal));
    }

    ScheduleStage withWarning(String sentence) {
        warnings.add(sentence);
        return this;
    }

    /** What the user should know if this stage runs. */
    public List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        all.addAll(estimate().warnings());
        return all;
    }
}
