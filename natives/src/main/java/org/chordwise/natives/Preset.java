package org.chordwise.natives;

import java.nio.IntBuffer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.annotation.Cast;
import org.bytedeco.javacpp.annotation.Const;
import org.bytedeco.javacpp.annotation.CriticalRegion;
import org.bytedeco.javacpp.annotation.Name;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.Raw;
import org.jspecify.annotations.Nullable;

/** The JavaCPP preset: the C functions as they are, unchecked. */
@Platform(
        include = {
            "chordwise_amd.h",
            "chordwise_dense_cuts.h",
            "chordwise_linking.h",
            "chordwise_metis.h",
            "chordwise_rows.h",
            "chordwise_scatter.h",
            "chordwise_separation.h",
            "chordwise_single.h",
            "chordwise_small.h",
            "chordwise_sparse_cuts.h",
            "chordwise_supernodes.h",
            "chordwise_traces.h",
            "chordwise_wide.h"
        },
        linkpath = LibraryNames.FOLDER,
        link = {LibraryNames.METIS, LibraryNames.AMD},
        preload = {LibraryNames.OPENMP, LibraryNames.SUITESPARSECONFIG})
final class Preset {
    static {
        Loader.load();
    }

    private Preset() {}

    @Name("chordwise_open_library")
    static native long openLibrary(String path, boolean deeply);

    @Name("chordwise_find_function")
    static native long findFunction(String name);

    @Name("chordwise_rebind")
    static native boolean rebind(String path, long provider);

    @Name("chordwise_call_setter")
    static native boolean callSetter(long library, String name, int value);

    @Name("chordwise_metis_open")
    static native boolean metisOpen(@Const byte[] image, int length);

    // These three copy the arrays themselves, so that a lack of memory is a status.

    @Name("chordwise_metis_order")
    static native int metisOrder(
            int vertices,
            @Raw(withEnv = true) int[] start,
            @Raw int[] neighbours,
            @Raw int @Nullable [] weights,
            int seed,
            @Raw int[] order,
            @Const @Nullable IntBuffer stopFlag);

    @Name("chordwise_metis_partition")
    static native int metisPartition(
            boolean recursive,
            int vertices,
            @Raw(withEnv = true) int[] start,
            @Raw int[] neighbours,
            @Raw int @Nullable [] vertexWeights,
            @Raw int @Nullable [] edgeWeights,
            int parts,
            @Raw float @Nullable [] shares,
            int ufactor,
            int seed,
            @Raw int[] part,
            @Const @Nullable IntBuffer stopFlag);

    @Name("chordwise_amd_order")
    static native int amdOrder(int vertices, @Raw(withEnv = true) int[] start, @Raw int[] neighbours, @Raw int[] order);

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

    @CriticalRegion
    @Name("chordwise_traces")
    static native void traces(
            int order,
            int count,
            int lastFactor,
            int[] start,
            int[] first,
            int[] second,
            double[] weight,
            double[] scale,
            int[] positionOf,
            int[] rowAt,
            int[] columnAt,
            int[] firstPosition,
            int[] firstPlace,
            int products,
            int[] from,
            int[] termStart,
            int[] way,
            int[] vectorStart,
            int[] column,
            double[] value,
            @Cast("intptr_t") long x,
            @Cast("intptr_t") long z,
            @Cast("intptr_t") long columns,
            @Cast("intptr_t") long table,
            @Cast("intptr_t") long samples,
            @Cast("intptr_t") long square,
            @Cast("intptr_t") long result);

    @CriticalRegion
    @Name("chordwise_subtract_scattered")
    static native void subtractScattered(
            @Cast("intptr_t") long source,
            int sourceStride,
            int[] index,
            int firstRow,
            int rows,
            int firstColumn,
            int columns,
            @Cast("intptr_t") long target,
            int targetStride);

    @CriticalRegion
    @Name("chordwise_forward")
    static native void forward(
            int[] table,
            int[] places,
            int[] cliques,
            int count,
            @Cast("intptr_t") long factor,
            double[] v,
            double[] gathered);

    @CriticalRegion
    @Name("chordwise_backward")
    static native void backward(
            int[] table,
            int[] places,
            int[] cliques,
            int count,
            @Cast("intptr_t") long factor,
            double[] v,
            double[] gathered);

    @Name("chordwise_small_cholesky")
    static native boolean smallCholesky(@Cast("intptr_t") long a, int order, int stride);

    @Name("chordwise_small_invert")
    static native void smallInvert(
            @Cast("intptr_t") long root, int order, int stride, @Cast("intptr_t") long inverse, int inverseStride);

    @Name("chordwise_small_sandwich")
    static native void smallSandwich(
            @Cast("intptr_t") long a,
            @Cast("intptr_t") long b,
            @Cast("intptr_t") long c,
            int order,
            @Cast("intptr_t") long result);

    @CriticalRegion
    @Name("chordwise_sample")
    static native void sample(
            int[] start, int[] index, double[] u, double[] v, int width, int from, int to, double[] result);

    @CriticalRegion
    @Name("chordwise_wide_product")
    static native void wideProduct(int[] shape, double sign, double[] a, double[] b, boolean adds, double[] c);

    @CriticalRegion
    @Name("chordwise_wide_scattered")
    static native void wideScattered(
            int words,
            int[] target,
            int[] source,
            double[] value,
            int from,
            int to,
            double[] v,
            int vAt,
            double[] result,
            int resultAt);

    @CriticalRegion
    @Name("chordwise_sparse_value")
    static native double sparseValue(
            int order,
            int[] start,
            int[] index,
            float[] value,
            int count,
            int[] sums,
            float[] weight,
            float[] rate,
            float[] v,
            float[] next,
            float[] g);

    @CriticalRegion
    @Name("chordwise_dense_value")
    static native double denseValue(
            int order,
            int width,
            int stride,
            float[] c,
            float[] x,
            float[] m,
            int count,
            int[] sums,
            float[] weight,
            float[] rate,
            float[] v,
            float[] next,
            float[] g);

    @CriticalRegion
    @Name("chordwise_single_tangent")
    static native void singleTangent(int order, int width, float[] v, float[] g, float[] along);

    @CriticalRegion
    @Name("chordwise_single_move")
    static native void singleMove(
            int order, int width, float[] v, float step, float[] d, float[] moved, float[] change);

    @CriticalRegion
    @Name("chordwise_single_scale")
    static native float singleScale(int order, int width, float factor, float[] scale, float[] a, float[] scaled);

    @CriticalRegion
    @Name("chordwise_single_combine")
    static native float singleCombine(int length, float[] a, float factor, float[] b, float[] sum, float[] other);

    @CriticalRegion
    @Name("chordwise_single_gram")
    static native void singleGram(int order, int width, int stride, float[] v, float[] x);

    @CriticalRegion
    @Name("chordwise_single_triangles")
    static native int singleTriangles(int order, int stride, float[] x, float least, int[] found, float[] depth);

    @CriticalRegion
    @Name("chordwise_single_shorten")
    static native float singleShorten(int order, int stride, float[] x, int size, int[] sum);
}
