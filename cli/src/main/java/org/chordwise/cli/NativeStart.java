package org.chordwise.cli;

import org.chordwise.internal.blas.Blas;
import org.chordwise.natives.Natives;

/** Loads the native libraries while the arguments are parsed and the file is read. */
final class NativeStart {
    private NativeStart() {}

    static void begin(String[] arguments) {
        if (arguments.length > 1 && !arguments[0].equals("generate")) {
            start(() -> {
                Blas.load();
                var unused = Natives.available();
            });
        }
    }

    private static void start(Runnable loading) {
        Thread loader = new Thread(loading, "chordwise-loader");
        loader.setDaemon(true);
        loader.start();
    }
}
