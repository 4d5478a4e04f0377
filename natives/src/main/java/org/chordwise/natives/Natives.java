package org.chordwise.natives;

import org.bytedeco.javacpp.Loader;

/** Whether this platform has the native libraries. Without them, slower code in Java stands in. */
public final class Natives {
    private static final boolean AVAILABLE = load();

    private Natives() {}

    /** Loads the libraries on the first call, and warns once if that fails. */
    public static boolean available() {
        return AVAILABLE;
    }

    /** Whether the jars hold a preset for this platform. Without one, JavaCPP would try the system's libraries. */
    public static boolean isBundled(Class<?> preset) {
        String library = preset.getPackageName().replace('.', '/') + "/" + Loader.Detector.getPlatform() + "/"
                + System.mapLibraryName("jni" + preset.getSimpleName());
        return preset.getClassLoader().getResource(library) != null;
    }

    private static boolean load() {
        if (isBundled(Preset.class) && links()) {
            return true;
        }
        System.getLogger("org.chordwise")
                .log(
                        System.Logger.Level.WARNING,
                        "METIS and AMD are not available on " + System.getProperty("os.name") + " "
                                + System.getProperty("os.arch")
                                + ", so sparse problems are ordered by reverse Cuthill-McKee, and may be slower");
        return false;
    }

    private static boolean links() {
        try {
            Preset.multiply(new int[1], new int[0], new double[0], new double[0], 4, 0, 0, new double[0], 0);
            return true;
        } catch (LinkageError e) {
            return false;
        }
    }
}
