package org.chordwise.natives;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NativeOrderingsTest {
    private static final int[] STAR_START = {0, 4, 5, 6, 7, 8};
    private static final int[] STAR = {1, 2, 3, 4, 0, 0, 0, 0};

    @Test
    void theCentreOfAStarIsEliminatedLast() {
        assertEquals(0, NativeOrderings.nestedDissection(STAR_START, STAR)[4]);
        assertEquals(0, NativeOrderings.minimumDegree(STAR_START, STAR)[4]);
    }

    @Test
    void graphsWithoutEdgesKeepTheirOrder() {
        assertArrayEquals(new int[0], NativeOrderings.nestedDissection(new int[1], new int[0]));
        assertArrayEquals(new int[] {0}, NativeOrderings.nestedDissection(new int[2], new int[0]));
        assertArrayEquals(new int[] {0, 1, 2}, NativeOrderings.minimumDegree(new int[4], new int[0]));
    }

    @Test
    void malformedGraphsAreRefused() {
        refused("loop", new int[] {0, 1}, new int[] {0});
        refused("one direction", new int[] {0, 1, 1}, new int[] {1});
        refused("out of range", new int[] {0, 1, 2}, new int[] {2, 0});
        refused("ascending", new int[] {0, 2, 4}, new int[] {1, 1, 0, 0});
        refused("span", new int[] {0, 3}, new int[] {0});
        refused("decreases", new int[] {0, 5, 2}, new int[] {1, 0});
    }

    @Test
    void concurrentCallsOfMetisAgree() {
        int n = 3000;
        int[] start = IntStream.rangeClosed(0, n).map(v -> 2 * v).toArray();
        int[] cycle = IntStream.range(0, n)
                .flatMap(v -> IntStream.of((v + 1) % n, (v + n - 1) % n).sorted())
                .toArray();
        int[] alone = NativeOrderings.nestedDissection(start, cycle);
        List<CompletableFuture<int[]>> calls = IntStream.range(0, 8)
                .mapToObj(k -> CompletableFuture.supplyAsync(
                        () -> NativeOrderings.nestedDissection(start, cycle), task -> new Thread(task).start()))
                .toList();
        calls.forEach(call -> assertArrayEquals(alone, call.join()));
    }

    private static void refused(String cause, int[] start, int[] neighbours) {
        assertTrue(
                assertThrows(IllegalArgumentException.class, () -> NativeOrderings.nestedDissection(start, neighbours))
                        .getMessage()
                        .contains(cause));
        assertThrows(IllegalArgumentException.class, () -> NativeOrderings.minimumDegree(start, neighbours));
    }
}
