package org.chordwise.internal.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.chordwise.ProblemTooLargeException;
import org.chordwise.spi.algorithm.Algorithm;
import org.chordwise.spi.algorithm.Estimate;
import org.chordwise.spi.algorithm.Proposal;
import org.chordwise.spi.algorithm.Request;
import org.jspecify.annotations.Nullable;

/** One algorithm's place in a schedule. */
public final class ScheduleStage {
    /** What a stage may take, in predicted seconds on one core. */
    public interface Budget {
        Budget UNLIMITED = () -> Double.POSITIVE_INFINITY;

        /** The most that it can be given. */
        double seconds();

        /** Whether it may spend so much, if it expects to need so much more. It may know that without working out {@link #seconds}. */
        default boolean allows(double spent, double remaining) {
            return spent <= seconds();
        }
    }

    private final String algorithm;
    private final Proposal proposal;
    private final Budget budget;
    private final Algorithm.Role role;
    private final List<String> warnings = new ArrayList<>();
    private @Nullable Estimate estimate;
    private @Nullable ProblemTooLargeException refusal;

    ScheduleStage(String algorithm, Proposal proposal, Budget budget, Algorithm.Role role) {
        this.algorithm = algorithm;
        this.proposal = proposal;
        this.budget = budget;
        this.role = role;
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
        return role == Algorithm.Role.TRIAL;
    }

    /** Whether it runs only because no complete algorithm keeps the limits. */
    public boolean isFallback() {
        return role == Algorithm.Role.FALLBACK;
    }

    /** Whether its estimate is within the memory limit. */
    public boolean fits(Request request) {
        return priced().isPresent() && request.fits(estimate().bytes());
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
