package org.chordwise.natives;

import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.annotation.CriticalRegion;
import org.bytedeco.javacpp.annotation.Name;
import org.bytedeco.javacpp.annotation.Platform;
import org.jspecify.annotations.Nullable;

/** The JavaCPP preset: the C functions as they are, unchecked. */
@Platform(
        include = {"metis.h", "suitesparse/amd.h", "chordwise_rows.h"},
        linkpath = LibraryNames.FOLDER,
        link = {LibraryNames.METIS, LibraryNames.AMD},
        preload = {LibraryNames.OPENMP, LibraryNames.SUITESPARSECONFIG})
final class Preset {
    static {
        Loader.load();
    }

    private Preset() {}

    @Name("METIS_SetDefaultOptions")
    static native int metisDefaults(int[] options);

    @Name("METIS_NodeND")
    static native int metisNodeNd(
            int[] vertices,
            int[] start,
            int[] neighbours,
            int @Nullable [] weights,
            int[] options,
            int[] order,
            int[] position);

    @Name("amd_order")
    static native int amdOrder(
            int vertices,
            int[] start,
            int[] neighbours,
            int[] order,
            double @Nullable [] control,
            double @Nullable [] info);

    // A critical region reads the arrays in place. Otherwise each call would copy them whole.

    @CriticalRegion
    @Name("chordwise_multiply")
    static native void multiply(
            int[] start, int[] index, double[] value, double[] v, int width, int from, int to, double[] result, int at);

    @CriticalRegion
    @Name("chordwise_sweep")
    static native double sweep(
            int[] start,
            int[] index,
            double[] value,
            double @Nullable [] shells,
            double[] v,
            int width,
            int from,
            int to,
            double momentum);
}
