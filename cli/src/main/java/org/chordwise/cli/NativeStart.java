package org.chordwise.cli;

import org.chordwise.linalg.blas.Blas;
import org.chordwise.natives.Natives;

/** Loads the native libraries while the file is read. */
final class NativeStart {
    private NativeStart() {}

    static void begin(String[] arguments) {
        if (arguments.length == 0
                || arguments[0].equals("generate")
                || arguments[0].equals("convert")
                || arguments[0].equals("serve")
                || arguments[0].startsWith("-")) {
            return;
        }
        Thread loader = new Thread(NativeStart::load, "chordwise-loader");
        loader.setDaemon(true);
        loader.start();
    }

    private static void load() {
        try {
            Blas.load();
            var unused = Natives.available();
        } catch (UnsatisfiedLinkError e) {
            // The command gets the same error, if it needs the library.
        }
    }
}
