package org.chordwise.server.internal.jobs;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.chordwise.server.internal.common.Json;
import org.chordwise.server.internal.common.Refusal;
import org.chordwise.server.internal.common.Words;
import org.chordwise.server.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * What a user chooses for a job, as it is sent and stored. What is left out has the command's default.
 *
 * @param timeLimit in seconds
 * @param memoryLimit in megabytes, in place of the prediction
 */
@JsonInclude(JsonInclude.Include.NON_DEFAULT)
public record JobSettings(
        @Nullable String task,
        boolean exact,
        @Nullable String method,
        @Nullable String precision,
        @Nullable Double tolerance,
        @Nullable Double timeLimit,
        @Nullable Integer iterationLimit,
        @Nullable Integer memoryLimit,
        @Nullable Integer members,
        @Nullable Integer parts,
        @Nullable String format,
        boolean clique,
        boolean maximize,
        boolean partial) {

    public static final JobSettings DEFAULTS = Json.read("{}", JobSettings.class);

    public Task command() {
        return task == null ? Task.SOLVE : Words.parse(Task.class, "task", task);
    }

    public int memberCount() {
        return members == null ? 1 : members;
    }

    /** Whether branch and cut does the work, and not the semidefinite solver. */
    public boolean searches() {
        return exact || command() == Task.QUBO;
    }

    /** Whether the command can go on from a checkpoint. */
    public boolean resumes() {
        return exact || command() == Task.SOLVE;
    }

    /** Refuses what the command would. So only numbers and known words become its arguments. */
    public void check(Settings server) {
        Task command = command();
        Words.requireAmong(server.solver().methods(), "method", method);
        Words.requireAmong(server.solver().precisions(), "precision", precision);
        Words.requireAmong(server.solver().formats(), "format", format);
        require(tolerance == null || (tolerance > 0 && tolerance < 1), "The tolerance must be between 0 and 1.");
        double longest = server.limits().jobSeconds();
        require(
                timeLimit == null || (timeLimit > 0 && timeLimit <= longest),
                "The time limit must be above 0, and at most " + (long) longest + " s.");
        require(iterationLimit == null || iterationLimit > 0, "The iteration limit must be at least 1.");
        long memory = server.machine().memoryBytes();
        require(
                memoryLimit == null || (memoryLimit > 0 && memoryLimit * 1_000_000L <= memory),
                "The memory limit must be above 0, and at most " + Words.megabytes(memory) + ".");
        require(
                memberCount() >= 1 && memberCount() <= server.mostMembers(),
                "A job can use 1 to " + server.mostMembers() + " members.");
        require(!exact || command.hasExactForm(), "The task " + Words.of(command) + " has no exact form.");
        require(
                !searches()
                        || Stream.of(method, precision, tolerance, iterationLimit)
                                .allMatch(Objects::isNull),
                "An exact search and a QUBO have a solver of their own, which takes no method, precision, tolerance or iteration limit.");
        require(
                parts == null || command == Task.PARTITION || command == Task.MAXCUT,
                "Only maxcut and partition take parts.");
        require(
                parts == null || parts == 2 || (parts > 2 && !exact),
                "There must be at least 2 parts, and just 2 for an exact search.");
        require(format == null || command.isOnAGraph(), "Only a graph's format can be named.");
        require(!clique || command == Task.THETA, "Only theta looks for a clique.");
        require(!maximize || command == Task.QUBO, "Only qubo takes maximize.");
        require(!partial || command == Task.SOLVE, "Only solve writes a partial solution.");
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw Refusal.invalid(message);
        }
    }

    /** The options of "chordwise inspect" that predict this job. Without any, it tells what a file holds. */
    public List<String> planOptions() {
        List<String> options = posingOptions();
        add(options, "--task", command() == Task.SOLVE ? null : task);
        return options;
    }

    /** The options of the job's command, but for its files and its share of the machine. */
    public List<String> solveOptions() {
        List<String> options = posingOptions();
        add(options, "--tolerance", tolerance);
        add(options, "--iteration-limit", iterationLimit);
        flag(options, "--exact", exact);
        flag(options, "--maximize", maximize);
        flag(options, "--partial", partial);
        return options;
    }

    private List<String> posingOptions() {
        List<String> options = new ArrayList<>();
        add(options, "--method", "auto".equals(method) ? null : method);
        add(options, "--precision", "auto".equals(precision) ? null : precision);
        add(options, "--format", format);
        add(options, "--parts", parts);
        flag(options, "--clique", clique);
        return options;
    }

    private static void add(List<String> options, String name, @Nullable Object value) {
        flag(options, name + "=" + value, value != null);
    }

    private static void flag(List<String> options, String name, boolean given) {
        if (given) {
            options.add(name);
        }
    }
}
