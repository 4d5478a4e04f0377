package org.chordwise.distributed;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.hazelcast.cluster.Address;
import com.hazelcast.cluster.ClusterState;
import com.hazelcast.cluster.Member;
import com.hazelcast.config.Config;
import com.hazelcast.core.Hazelcast;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.instance.impl.HazelcastInstanceProxy;
import com.hazelcast.instance.impl.Node;
import com.hazelcast.internal.cluster.impl.ClusterServiceImpl;
import com.hazelcast.internal.cluster.impl.operations.SplitBrainMergeValidationOp;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.chordwise.MemberReport;
import org.chordwise.Method;
import org.chordwise.Problem;
import org.chordwise.Solution;
import org.chordwise.Solver;
import org.chordwise.Status;
import org.chordwise.VectorVariable;
import org.chordwise.linalg.blas.Arena;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Four real members in this process. */
class ClusterTest {
    private static final int ORDER = 151;
    private static final Problem PROBLEM = Cycles.cut(ORDER);
    private static final Duration LONG = Duration.ofMinutes(2);
    private static final List<Cluster> MEMBERS = new ArrayList<>();

    @BeforeAll
    static void start() throws InterruptedException {
        MEMBERS.add(Cluster.builder().threads(1).start());
        for (int threads : new int[] {1, 2, 1}) {
            MEMBERS.add(
                    Cluster.builder().threads(threads).join(caller().address()).start());
        }
        caller().awaitMembers(4, LONG);
    }

    @AfterAll
    static void stop() {
        MEMBERS.forEach(Cluster::close);
    }

    private static Cluster caller() {
        return MEMBERS.get(0);
    }

    private static Solver.Builder solver() {
        return Solver.builder().method(Method.COMPLETION).members(caller().members());
    }

    @ParameterizedTest
    @CsvSource({
        "COMPLETION, HASHED, COLUMNS",
        "COMPLETION, SIMPLE, TREE",
        "DENSE, HASHED, AUTO",
        "CONVERSION, AUTO, AUTO"
    })
    void everyWayFollowsTheIteratesOfOneMachine(Method method, Rows rows, PrimalDirection direction) {
        Solver.Builder builder = Solver.builder().method(method).iterationLimit(4);
        List<Double> alone = new ArrayList<>();
        List<Double> shared = new ArrayList<>();
        builder.listener(progress -> alone.add(progress.primalObjective()))
                .build()
                .solve(PROBLEM);
        builder.members(caller().members(rows, direction)).iterationLimit(100);
        Solution solution = builder.listener(progress -> shared.add(progress.primalObjective()))
                .build()
                .solve(PROBLEM);

        IntStream.range(0, alone.size()).forEach(k -> assertEquals(alone.get(k), shared.get(k), 1e-6 * ORDER));
        Cycles.assertSolved(ORDER, solution);
        assertEquals(4, solution.members().size());
        for (MemberReport member : solution.members()) {
            assertTrue(member.work() > 0 && member.sentBytes() > 0 && member.schurBytes() > 0);
            assertEquals(direction == PrimalDirection.COLUMNS, member.columns() > 0);
        }
    }

    @Test
    void solvesShareTheClusterAndGiveTheSameBits() {
        double[] first = solver().build().solve(PROBLEM).multipliers();
        CompletableFuture<Solution> another = CompletableFuture.supplyAsync(
                () -> Solver.builder()
                        .method(Method.INTERIOR)
                        .members(MEMBERS.get(2).members())
                        .build()
                        .solve(Cycles.cut(41)),
                task -> new Thread(task).start());
        assertArrayEquals(first, solver().build().solve(PROBLEM).multipliers());
        Cycles.assertSolved(41, another.join());
    }

    @Test
    void problemsSmallerThanTheGridAreSolved() {
        Cycles.assertSolved(
                3,
                solver().members(caller().members(Rows.HASHED, PrimalDirection.COLUMNS))
                        .build()
                        .solve(Cycles.cut(3)));
    }

    /** Each cone bounds the length of (3, 4), once as a norm and once as half its square. */
    @Test
    void secondOrderConesAreShared() {
        int cones = 40;
        Problem.Builder model = Problem.minimize();
        for (int c = 0; c < cones; c++) {
            VectorVariable norm = model.secondOrder(3);
            VectorVariable square = model.rotatedSecondOrder(3);
            model.objective().add(1, square, 0);
            model.equalTo(3).add(1, norm, 1);
            model.equalTo(4).add(1, norm, 2);
            model.equalTo(1).add(1, square, 1);
            model.equalTo(0).add(1, norm, 0).add(-1, square, 2);
        }
        Solution solution = solver().build().solve(model.build());
        assertEquals(12.5 * cones, solution.primalObjective(), 1e-3);
        assertTrue(
                solution.members().stream().filter(member -> member.work() > 0).count() > 1);
    }

    @Test
    void aCancelledSolveLeavesNothingOnTheMembers() throws InterruptedException {
        Solution solution = solver().listener(progress -> {
                    if (progress.iteration() == 2) {
                        assertEquals(1, MEMBERS.get(1).transport().openSolves());
                        Thread.currentThread().interrupt();
                    }
                })
                .build()
                .solve(PROBLEM);
        assertTrue(Thread.interrupted());
        assertEquals(Status.CANCELLED, solution.status());
        await(() -> Arena.bytesHeld() == 0
                && MEMBERS.stream().allMatch(member -> member.transport().openSolves() == 0));
    }

    @Test
    void aMemberThatJoinsIsUsedFromTheNextIteration() throws InterruptedException {
        List<Cluster> late = new ArrayList<>();
        Solution solution = solver().listener(progress -> {
                    if (progress.iteration() == 3) {
                        late.add(Cluster.builder().join(caller().address()).start());
                    }
                })
                .build()
                .solve(PROBLEM);
        leave(late.get(0));
        Cycles.assertSolved(ORDER, solution);
        assertTrue(solution.members().get(4).work() > 0);
    }

    @Test
    void aMemberWithTooLittleMemorySaysSo() throws InterruptedException {
        Cluster small =
                Cluster.builder().memoryLimit(1000).join(caller().address()).start();
        String message = assertThrows(
                        ClusterException.class, () -> solver().build().solve(PROBLEM))
                .getMessage();
        String address = small.address();
        leave(small);
        assertTrue(message.contains(address) && message.contains("would need"), message);
    }

    @Test
    void aUsersInstanceWorksOnceItIsAttached() throws InterruptedException {
        HazelcastInstance same = Hazelcast.newHazelcastInstance(config());
        assertEquals(4, solver().build().solve(PROBLEM).members().size(), "a member is not used before it is attached");
        try (Cluster attached = Cluster.builder().attach(same)) {
            attached.awaitMembers(5, LONG);
            assertEquals(
                    5,
                    Solver.builder()
                            .method(Method.INTERIOR)
                            .members(attached.members())
                            .build()
                            .solve(PROBLEM)
                            .members()
                            .size());
        }
        assertTrue(same.getLifecycleService().isRunning());
        same.getLifecycleService().terminate();
        await(() -> caller().members().size() == 4);
    }

    @Test
    void javaSerializationAndDiscoveryAreOff() {
        Config config = caller().instance().getConfig();
        assertFalse(config.getNetworkConfig().getJoin().getMulticastConfig().isEnabled()
                || config.getNetworkConfig().getJoin().isAutoDetectionEnabled());
        assertEquals("false", config.getProperty("hazelcast.phone.home.enabled"));
        assertTrue(caller().address().startsWith("127.0.0.1:"));
        // Alone, because a remote owner's request to try again is itself a serialized exception, and would be refused.
        try (Cluster alone = Cluster.builder().start()) {
            Map<String, BitSet> map = alone.instance().getMap("serializable");
            map.put("key", new BitSet());
            String message =
                    assertThrows(RuntimeException.class, () -> map.get("key")).getMessage();
            assertTrue(message.contains("java.util.BitSet is not allowed"), message);
        }
        assertThrows(
                ClusterException.class,
                () -> Cluster.builder().listenOn("0.0.0.0", 0).start());
    }

    /** A part of several members cannot give way to another unless it can do this first. */
    @Test
    void membersCanFreezeTheirStateForAMerge() {
        try (Cluster first = Cluster.builder().start();
                Cluster second = Cluster.builder().join(first.address()).start()) {
            first.instance().getCluster().changeClusterState(ClusterState.FROZEN);
            assertEquals(ClusterState.FROZEN, second.instance().getCluster().getClusterState());
        }
    }

    /** The smaller part gives way, and a split may fall into any parts, so it is repeated until the caller has given way. */
    @Test
    void aCallerThatIsMergedDuringASolveKeepsItsMembers() {
        List<String> undisturbed = solver().build().solve(PROBLEM).warnings();
        UUID before = local(caller()).getUuid();
        Solution solution = solver().listener(progress -> {
                    for (int splits = 0;
                            progress.iteration() == 2
                                    && splits < 20
                                    && local(caller()).getUuid().equals(before);
                            splits++) {
                        assertDoesNotThrow(ClusterTest::splitAndHeal);
                    }
                })
                .build()
                .solve(PROBLEM);

        assertNotEquals(before, local(caller()).getUuid());
        Cycles.assertSolved(ORDER, solution);
        assertEquals(undisturbed, solution.warnings());
        assertEquals(4, solution.members().size());
    }

    /** The others and the caller drop each other, as after a partition. */
    private static void splitAndHeal() throws InterruptedException {
        List<Cluster> others = MEMBERS.subList(1, 4);
        others.forEach(other -> drop(other, local(caller())));
        others.forEach(other -> drop(caller(), local(other)));
        await(() -> knowEachOther(MEMBERS));
    }

    /** The third has given up on the first when it hears that it is next in line, so Hazelcast never has it take over. */
    @Test
    void aMemberThatIsLeftBehindJoinsAgain() throws InterruptedException {
        try (Cluster first = Cluster.builder().start();
                Cluster second = Cluster.builder().join(first.address()).start();
                Cluster third = Cluster.builder().join(first.address()).start()) {
            drop(third, local(first));
            drop(first, local(second));
            await(() -> !third.instance().getCluster().getMembers().contains(local(second))
                    || knowEachOther(List.of(first, second, third)));
            drop(first, local(third));
            await(() -> knowEachOther(List.of(first, second, third)));
        }
    }

    /** Left to Hazelcast, it ends in an exception after ten seconds, in which the member asks no other part. */
    @Test
    void aQuestionAboutMergingThatIsLostIsGivenUp() throws IOException {
        try (Cluster member = Cluster.builder().start();
                ServerSocket silent = Switchboard.listen(InetAddress.getLoopbackAddress(), 0)) {
            Node node = nodeOf(member);
            assertNull(node.getNodeEngine()
                    .getOperationService()
                    .createInvocationBuilder(
                            ClusterServiceImpl.SERVICE_NAME,
                            new SplitBrainMergeValidationOp(node.createSplitBrainJoinMessage()),
                            new Address(silent.getInetAddress(), silent.getLocalPort()))
                    .setTryCount(1)
                    .invoke()
                    .join());
        }
    }

    private static Node nodeOf(Cluster member) {
        return ((HazelcastInstanceProxy) member.instance()).getOriginal().node;
    }

    private static boolean knowEachOther(List<Cluster> members) {
        return members.stream()
                .allMatch(member -> members.stream()
                        .map(ClusterTest::local)
                        .allMatch(member.instance().getCluster().getMembers()::contains));
    }

    private static Member local(Cluster member) {
        return member.instance().getCluster().getLocalMember();
    }

    private static void drop(Cluster from, Member member) {
        var service = nodeOf(from).getClusterService();
        Optional.ofNullable(service.getMember(member.getUuid()))
                .ifPresent(seen -> service.suspectMember(seen, "a test", true));
    }

    @Test
    void aWrongAddressIsNamedWithTheCluster() {
        ServerSocket unused = Switchboard.listen(InetAddress.getLoopbackAddress(), 0);
        Sockets.close(unused);
        String address = "127.0.0.1:" + unused.getLocalPort();
        try (Cluster lost = Cluster.builder().name("ours").join(address).start()) {
            String message = assertThrows(ClusterException.class, () -> lost.awaitMembers(2, Duration.ZERO))
                    .getMessage();
            assertTrue(message.contains("'ours'") && message.contains("No member answers at " + address), message);
        }
    }

    private static Config config() {
        return MemberConfig.safe("chordwise", "127.0.0.1", 0, List.of(caller().address()), Duration.ofSeconds(30));
    }

    private static void leave(Cluster member) throws InterruptedException {
        member.close();
        await(() -> MEMBERS.stream().allMatch(staying -> staying.members().size() == 4));
    }

    static void await(BooleanSupplier condition) throws InterruptedException {
        for (Instant end = Instant.now().plus(LONG); !condition.getAsBoolean(); Thread.sleep(20)) {
            assertTrue(Instant.now().isBefore(end), "the condition never held");
        }
    }
}
