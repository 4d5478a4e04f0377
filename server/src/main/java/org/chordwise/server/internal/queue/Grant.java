package org.chordwise.server.internal.queue;

import org.chordwise.server.internal.jobs.JobSettings;
import org.chordwise.server.internal.jobs.Plan;
import org.chordwise.server.internal.jobs.State;
import org.chordwise.server.internal.uploads.Upload;
import org.chordwise.server.settings.Settings;

/**
 * The memory that is set aside for a command.
 *
 * @param limit the --memory-limit of each of its processes, so that the solver plans within the grant
 * @param processes how many it has on this machine
 */
record Grant(long limit, int processes) {
    /** What a JVM with the solver's libraries takes besides. */
    static final long JVM_BYTES = 300_000_000;

    /** An entry is some 20 bytes of text, and takes 380 bytes while it is planned and solved. */
    private static final int BYTES_FOR_A_BYTE_READ = 20;

    /** Room for the proof's factor, for a recovery, and for the error of the prediction. */
    private static final int MARGIN = 2;

    /** Leaves a small problem free to go on with more digits, or another method. */
    private static final long LEAST_BYTES = 200_000_000;

    /** The open nodes of a search cannot be predicted. */
    private static final long SEARCH_BYTES = 1_000_000_000;

    static Grant forPlan(Upload upload, Settings server) {
        return within(server, LEAST_BYTES + BYTES_FOR_A_BYTE_READ * upload.unpacked(), 1);
    }

    /** A job without a prediction, which only a cluster can hold, gets all that there is. */
    static Grant forJob(Upload upload, Plan plan, JobSettings job, Settings server) {
        long predicted = plan.state() == State.FAILED && !job.exact()
                ? Long.MAX_VALUE
                : (job.searches() ? SEARCH_BYTES : LEAST_BYTES)
                        + MARGIN * plan.predictedBytes()
                        + BYTES_FOR_A_BYTE_READ * upload.unpacked();
        Integer megabytes = job.memoryLimit();
        return within(
                server,
                megabytes == null ? predicted : megabytes * 1_000_000L,
                server.solver().hasCluster() ? 1 : job.memberCount());
    }

    /** The limit of a job that has the machine to itself. */
    static long mostFor(Settings server, int processes) {
        return Math.max(1_000_000, server.machine().memoryBytes() / processes - JVM_BYTES);
    }

    private static Grant within(Settings server, long wanted, int processes) {
        return new Grant(Math.min(wanted, mostFor(server, processes)), processes);
    }

    long bytesOfAProcess() {
        return limit + JVM_BYTES;
    }

    long bytes() {
        return processes * bytesOfAProcess();
    }
}
