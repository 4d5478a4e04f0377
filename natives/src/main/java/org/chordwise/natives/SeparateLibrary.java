package org.chordwise.natives;

import java.io.File;
import java.util.List;

/**
 * A shared library that is kept apart from a namesake that the host has loaded. Linux binds every later library to the first one
 * of a name, so those that are meant to call this one are bound again. It needs {@link Natives#available}.
 */
public final class SeparateLibrary {
    private final File file;
    private final long handle;

    /**
     * Loads a library so that its calls of its own functions stay within it. Its dependencies are loaded first and as usual, since
     * they must share the host's allocator.
     */
    public SeparateLibrary(File file, List<File> dependencies) {
        Natives.require();
        for (File dependency : dependencies) {
            require(Preset.openLibrary(dependency.getPath(), false) != 0, dependency + " cannot be loaded");
        }
        this.file = file;
        handle = Preset.openLibrary(file.getPath(), true);
        require(handle != 0, file + " cannot be loaded");
    }

    /** The address of a function in any library that the process has loaded, or 0. */
    public static long addressOf(String function) {
        Natives.require();
        return Preset.findFunction(function);
    }

    /** From now on, the loaded library at this path calls this one for all the functions that this one has. */
    public void serve(String library) {
        require(Preset.rebind(library, handle), library + " cannot be bound to " + file);
    }

    /** Calls a function that takes one int and returns nothing. */
    public void set(String function, int value) {
        require(Preset.callSetter(handle, function, value), file + " lacks " + function);
    }

    private static void require(boolean condition, String fault) {
        if (!condition) {
            throw new UnsatisfiedLinkError(fault);
        }
    }
}
