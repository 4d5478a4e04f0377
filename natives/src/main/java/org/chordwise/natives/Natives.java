package org.chordwise.natives;

/** Whether this platform has the native libraries. Without them, slower code in Java stands in. */
public final class Natives {
    private static final boolean AVAILABLE = load();

    private Natives() {}

    /** Loads the libraries on the first call, and warns once if that fails. */
    public static boolean available() {
        return AVAILABLE;
    }

    private static boolean load() {
        try {
            Preset.multiply(new int[1], new int[0], new double[0], new double[0], 4, 0, 0, new double[0], 0);
            return true;
        } catch (LinkageError e) {
            System.getLogger("org.chordwise")
                    .log(
                            System.Logger.Level.WARNING,
                            "METIS and AMD are not available on " + System.getProperty("os.name") + " "
                                    + System.getProperty("os.arch")
                                    + ", so sparse problems are ordered by reverse Cuthill-McKee, and may be slower");
            return false;
        }
    }
}
