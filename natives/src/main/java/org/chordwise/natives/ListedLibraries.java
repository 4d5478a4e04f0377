package org.chordwise.natives;

import java.io.BufferedReader;
import java.io.File;
import java.io.FileReader;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.nio.charset.StandardCharsets;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.Loader;

/** The libraries that the launcher has unpacked and listed. It then turns off JavaCPP's search, which takes a quarter of a second. */
public final class ListedLibraries {
    /** Names a file that lists the libraries in order, relative to itself. */
    private static final String LIST_PROPERTY = "chordwise.libraries";

    static {
        String list = System.getProperty(LIST_PROPERTY);
        // A preloaded library may be a BLAS, which only the search keeps apart from the bundled one.
        if (list != null
                && !Loader.isLoadLibraries()
                && (System.getenv("LD_PRELOAD") != null || !loadsAll(new File(list)))) {
            System.setProperty("org.bytedeco.javacpp.loadLibraries", "true");
        }
    }

    private ListedLibraries() {}

    /** Returns once they are loaded, by this thread or another, or the search is turned on again. */
    public static void load() {
        // Initialising the class does it.
    }

    /** Where a listed library does not load, the search finds another copy, or says what is wrong. */
    private static boolean loadsAll(File list) {
        try (BufferedReader lines = new BufferedReader(new FileReader(list, StandardCharsets.UTF_8))) {
            // The first library would start JavaCPP while Java's one lock for loading is held, and so stop other
            // threads.
            var unused = MethodHandles.lookup().ensureInitialized(BytePointer.class);
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                System.load(new File(list.getParentFile(), line).getAbsolutePath());
            }
            return true;
        } catch (IOException | IllegalAccessException | UnsatisfiedLinkError e) {
            return false;
        }
    }
}
