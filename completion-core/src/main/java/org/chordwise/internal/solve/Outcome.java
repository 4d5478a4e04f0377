package org.chordwise.internal.solve;

import java.util.List;
import java.util.Map;
import org.chordwise.MemberReport;
import org.chordwise.Run;
import org.chordwise.chordal.Analyses;
import org.chordwise.internal.verdict.Answer;

/**
 * What a solve found, in the standard form of the user's problem, and how it got there.
 *
 * @param iterations those of all runs, and those before a checkpoint
 */
public record Outcome(
        Answer answer,
        int iterations,
        double seconds,
        Map<String, Double> phases,
        List<Run> runs,
        List<String> warnings,
        List<MemberReport> members,
        Analyses analyses) {}
