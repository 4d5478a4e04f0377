package org.chordwise.internal.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.chordwise.internal.ipm.BlockTask;

/** What the caller asks of a member's iterate. It travels as arrays, of which the first names its kind. */
record MemberRequest(Kind kind, List<double[]> arrays) {
    enum Kind {
        /** The member's blocks, the one whose dual step is found apart, and tasks. It answers with the last one's result. */
        TASKS,
        /** The member's rank, the shares of all ranks, and the iterate's state. It assembles its part of a sparse B. */
        ASSEMBLE,
        /** The shift. It answers with whether its subtrees are definite, and with its terms of the top. */
        FACTOR,
        /** A vector on the member's places. It answers with N⁻¹ times that, there and on the top. */
        FORWARD,
        /** A vector on the member's places, and the solution on the top. It answers with the solution on its places. */
        BACKWARD
    }

    MemberRequest(Kind kind, double[]... arrays) {
        this(kind, List.of(arrays));
    }

    @SuppressWarnings("EnumOrdinal") // only equal releases work together
    List<double[]> encoded() {
        List<double[]> all = new ArrayList<>(List.of(new double[] {kind.ordinal()}));
        all.addAll(arrays);
        return all;
    }

    @SuppressWarnings("EnumOrdinal")
    static MemberRequest decoded(List<double[]> all) {
        return new MemberRequest(Kind.values()[(int) all.get(0)[0]], all.subList(1, all.size()));
    }

    @SuppressWarnings("EnumOrdinal")
    static MemberRequest ofTasks(int[] blocks, int helped, List<BlockTask> tasks) {
        List<double[]> arrays =
                new ArrayList<>(List.of(Arrays.stream(blocks).asDoubleStream().toArray(), new double[] {helped}));
        tasks.forEach(
                task -> arrays.addAll(List.of(new double[] {task.kind().ordinal()}, task.vector(), task.numbers())));
        return new MemberRequest(Kind.TASKS, arrays);
    }

    int[] blocks() {
        return Arrays.stream(arrays.get(0)).mapToInt(block -> (int) block).toArray();
    }

    int helped() {
        return (int) arrays.get(1)[0];
    }

    @SuppressWarnings("EnumOrdinal")
    List<BlockTask> tasks() {
        return IntStream.iterate(2, at -> at < arrays.size(), at -> at + 3)
                .mapToObj(at -> new BlockTask(
                        BlockTask.Kind.values()[(int) arrays.get(at)[0]], arrays.get(at + 1), arrays.get(at + 2)))
                .toList();
    }
}
