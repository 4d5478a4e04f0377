package org.chordwise.cli;

import java.util.concurrent.CompletableFuture;
import java.util.function.IntSupplier;
import org.chordwise.Cancellation;
import org.chordwise.Solver;

/** Turns Ctrl-C, and a plain kill, into a cancelled solve whose results are still written. */
final class Interrupts {
    private static final Cancellation SIGNALLED = new Cancellation();

    /** Until a solve has begun there is nothing to lose, and a signal just ends the process. */
    private static volatile boolean worthWaitingFor;

    private static final CompletableFuture<Void> SIGNAL = new CompletableFuture<>();

    private static volatile Runnable lastStep = () -> {};

    private Interrupts() {}

    static void runAndExit(IntSupplier command) {
        CompletableFuture<Integer> code = new CompletableFuture<>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            SIGNALLED.cancel();
            SIGNAL.complete(null);
            if (code.isDone() || worthWaitingFor) {
                int status = code.join();
                lastStep.run();
                Runtime.getRuntime().halt(status);
            }
        }));
        try {
            code.complete(command.getAsInt());
        } finally {
            code.complete(Main.NO_ANSWER);
        }
        System.exit(code.join());
    }

    /** The solver for a solve that begins now, and that a signal cancels. */
    static Solver cancellable(Solver solver) {
        return solver.toBuilder().cancellation(ofSolve()).build();
    }

    /** Sets what is done once the command has its exit code. */
    static void atExit(Runnable step) {
        lastStep = step;
    }

    /** For a command that runs until a signal comes, and then has something to finish. */
    static CompletableFuture<Void> nextSignal() {
        worthWaitingFor = true;
        return SIGNAL;
    }

    /** What a signal cancels, for a solve that begins now. */
    static Cancellation ofSolve() {
        worthWaitingFor = true;
        return SIGNALLED;
    }
}
