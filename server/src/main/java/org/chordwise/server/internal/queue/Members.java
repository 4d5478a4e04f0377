package org.chordwise.server.internal.queue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.chordwise.server.internal.common.Json;
import org.chordwise.server.settings.Settings;

/** The machines that jobs can use, and their load. The cluster is asked by a command, so the server is no member of it. */
public final class Members {
    /** An answer serves every page for this long. */
    private static final long FRESH_MILLISECONDS = 5000;

    private static final long PATIENCE_SECONDS = 60;
    private static final long HEAP_BYTES = 400_000_000;

    private final Settings settings;
    private ObjectNode cluster = Json.object().put("state", "asking");
    private long answered;
    private boolean asking;

    public Members(Settings settings) {
        this.settings = settings;
    }

    /** Returns at once with the last answer, and asks again if that is stale. */
    public synchronized ObjectNode status() {
        ObjectNode status = Json.object();
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        status.putObject("machine")
                .put("cores", system.getAvailableProcessors())
                .put("loadAverage", system.getSystemLoadAverage())
                .put("jobsAtOnce", settings.machine().jobsAtOnce())
                .put("memoryForJobs", settings.machine().memoryBytes());
        if (!settings.solver().hasCluster()) {
            return status.putNull("cluster");
        }
        if (!asking && System.currentTimeMillis() - answered > FRESH_MILLISECONDS) {
            asking = true;
            Thread thread = new Thread(() -> keep(ask()), "chordwise-members");
            thread.setDaemon(true);
            thread.start();
        }
        return status.set("cluster", cluster);
    }

    private synchronized void keep(ObjectNode answer) {
        answered = System.currentTimeMillis();
        cluster = answer.put("checked", Instant.ofEpochMilli(answered).toString());
        asking = false;
    }

    private ObjectNode ask() {
        List<String> command = new ArrayList<>(settings.solver().command());
        command.addAll(List.of("cluster", "status", "--json"));
        command.addAll(settings.solver().cluster());
        Child child = new Child();
        CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS).execute(child::kill);
        try {
            Child.Exit exit = child.run(command, settings.data(), HEAP_BYTES, line -> {});
            return exit.report() == null
                    ? unreachable(Objects.requireNonNullElse(exit.complaint(), "The cluster did not answer."))
                    : Json.read(exit.report(), ObjectNode.class).put("state", "reached");
        } catch (IOException e) {
            return unreachable("The cluster could not be asked: " + e.getMessage());
        }
    }

    private static ObjectNode unreachable(String cause) {
        return Json.object().put("state", "unreachable").put("error", cause);
    }
}
