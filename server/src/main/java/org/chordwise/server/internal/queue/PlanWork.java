package org.chordwise.server.internal.queue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.chordwise.server.internal.common.Refusal;
import org.chordwise.server.internal.jobs.Plan;
import org.chordwise.server.internal.store.Disk;
import org.chordwise.server.internal.uploads.Upload;
import org.chordwise.server.settings.Settings;

/** Runs "chordwise inspect" for a plan. Even reading a user's file is kept out of the server's process. */
final class PlanWork extends Work {
    /** Reading and ordering the largest upload takes minutes. */
    private static final double PATIENCE_SECONDS = 1800;

    private final Stores stores;
    private final Plan plan;
    private final Upload upload;

    PlanWork(Stores stores, Plan plan, Upload upload) {
        super(plan.id(), upload.userId(), Grant.forPlan(upload, stores.settings()));
        this.stores = stores;
        this.plan = plan;
        this.upload = upload;
    }

    @Override
    Runnable run() throws IOException {
        Settings settings = stores.settings();
        Path picture = stores.uploads().path(upload).resolveSibling(plan.pictureName());
        List<String> command = new ArrayList<>(settings.solver().command());
        command.addAll(List.of(
                "inspect",
                upload.argument(),
                "--json",
                "--until-input-ends",
                "--picture=" + plan.pictureName(),
                "--threads=" + settings.machine().cores(),
                "--memory-limit=" + Grant.mostFor(settings, 1) / 1_000_000));
        if (!plan.options().isEmpty()) {
            command.addAll(List.of(plan.options().split(" ", -1)));
        }
        Child.Exit exit =
                child.run(command, Objects.requireNonNull(picture.getParent()), grant.bytesOfAProcess(), line -> {});
        Naming naming = new Naming(List.of(upload));
        String report = exit.report();
        if (report != null) {
            naming.retitle(picture);
            return () -> stores.plans()
                    .finish(plan, naming.inJson(report), picture.toFile().length());
        }
        if (suspended || exit.wasSignalled()) {
            return () -> {}; // it is still waiting
        }
        String message = Objects.requireNonNullElse(fatal, naming.inText(exit.cause()));
        return () -> fail(message);
    }

    @Override
    void fail(String message) {
        stores.plans()
                .fail(
                        plan,
                        stores.uploads()
                                .fault(
                                        upload,
                                        Disk.saysFull(message)
                                                ? String.valueOf(
                                                        Refusal.diskFull().getMessage())
                                                : message));
    }

    @Override
    double patience() {
        return PATIENCE_SECONDS;
    }
}
