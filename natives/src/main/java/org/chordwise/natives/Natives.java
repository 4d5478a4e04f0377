package org.chordwise.natives;

import java.io.IOException;
import java.util.List;
import org.bytedeco.javacpp.Loader;
import org.jspecify.annotations.Nullable;

/** Whether this platform has the native libraries. Without them, slower code in Java stands in. */
public final class Natives {
    /** Why the libraries could not be loaded, or null if they were. */
    private static final @Nullable String FAULT = load();

    private Natives() {}

    /** Loads the libraries on the first call, and warns once if that fails. */
    public static boolean available() {
        return FAULT == null;
    }

    /** Whether the jars hold a preset for this platform. Without one, JavaCPP would try the system's libraries. */
    public static boolean isBundled(Class<?> preset) {
        String library = folderOf(preset) + System.mapLibraryName("jni" + preset.getSimpleName());
        return preset.getClassLoader().getResource(library) != null;
    }

    /** The folder of resources that holds a preset's libraries for this platform. */
    static String folderOf(Class<?> preset) {
        return preset.getPackageName().replace('.', '/') + "/" + Loader.Detector.getPlatform() + "/";
    }

    static void require() {
        if (FAULT != null) {
            throw new IllegalStateException("METIS and AMD are not available: " + FAULT);
        }
    }

    private static @Nullable String load() {
        ListedLibraries.load();
        String fault = isBundled(Preset.class)
                ? linkFault()
                : LoadFaults.missing("org.chordwise:natives", List.of("linux-x86_64", "linux-arm64"));
        if (fault != null) {
            System.getLogger("org.chordwise")
                    .log(
                            System.Logger.Level.WARNING,
                            "METIS and AMD are not available, so sparse problems are ordered by minimum degree in Java,"
                                    + " and may be slower: " + fault);
        }
        return fault;
    }

    private static @Nullable String linkFault() {
        try {
            Metis.open();
            return null;
        } catch (LinkageError | IOException e) {
            return LoadFaults.explain(e);
        }
    }
}
