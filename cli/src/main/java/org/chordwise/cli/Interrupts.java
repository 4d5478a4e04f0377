package org.chordwise.cli;

import java.util.concurrent.CompletableFuture;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns Ctrl-C, and a plain kill, into a cancelled solve whose results are still written. */
final class Interrupts {
    private static final Object LOCK = new Object();
    private static @Nullable Thread solving;
    private static boolean worthWaitingFor;

    private Interrupts() {}

    static void runAndExit(IntSupplier command) {
        CompletableFuture<Integer> code = new CompletableFuture<>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (code.isDone() || cancel()) {
                Runtime.getRuntime().halt(code.join());
            }
        }));
        try {
            code.complete(command.getAsInt());
        } finally {
            code.complete(Main.NO_ANSWER);
        }
        System.exit(code.join());
    }

    /** Returns whether a solve has begun. Before that there is nothing to lose, and the process just ends. */
    private static boolean cancel() {
        synchronized (LOCK) {
            if (solving != null) {
                solving.interrupt();
            }
            return worthWaitingFor;
        }
    }

    /** Runs a solve that a signal may cancel. What follows it is not interrupted. */
    static <T> T cancellable(Supplier<T> solve) {
        synchronized (LOCK) {
            solving = Thread.currentThread();
            worthWaitingFor = true;
        }
        try {
            return solve.get();
        } finally {
            synchronized (LOCK) {
                solving = null;
                Thread.interrupted();
            }
        }
    }
}
