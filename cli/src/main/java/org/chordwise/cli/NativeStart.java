package org.chordwise.cli;

import java.io.BufferedReader;
import java.io.File;
import java.io.FileReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.chordwise.linalg.blas.Blas;
import org.chordwise.natives.Natives;

/** Loads the native libraries early. JavaCPP's search for them takes a quarter of a second. */
final class NativeStart {
    /** Names a file that lists the libraries in order, relative to itself. The launcher then turns the search off. */
    private static final String LIST_PROPERTY = "chordwise.libraries";

    private NativeStart() {}

    /** Loads a prepared list at once. Without one, JavaCPP searches while the file is read. */
    static void begin(String[] arguments) throws IOException {
        String list = System.getProperty(LIST_PROPERTY);
        if (arguments.length == 0 || arguments[0].equals("generate") || arguments[0].startsWith("-")) {
            return;
        }
        if (list != null) {
            loadAll(new File(list));
            return;
        }
        Thread loader = new Thread(
                () -> {
                    Blas.load();
                    var unused = Natives.available();
                },
                "chordwise-loader");
        loader.setDaemon(true);
        loader.start();
    }

    private static void loadAll(File list) throws IOException {
        try (BufferedReader lines = new BufferedReader(new FileReader(list, StandardCharsets.UTF_8))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                System.load(new File(list.getParentFile(), line).getAbsolutePath());
            }
        }
    }
}
