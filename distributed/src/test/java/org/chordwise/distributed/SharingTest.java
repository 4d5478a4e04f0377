package org.chordwise.distributed;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chordwise.MatrixVariable;
import org.chordwise.MemberReport;
import org.chordwise.Members;
import org.chordwise.Method;
import org.chordwise.Problem;
import org.chordwise.Solution;
import org.chordwise.Solver;
import org.chordwise.Status;
import org.chordwise.VectorVariable;
import org.chordwise.linalg.blas.Arena;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each way of sharing the interior-point method, against one machine. */
class SharingTest {
    private final List<Transport> members = new ArrayList<>();

    @AfterEach
    void close() throws InterruptedException {
        members.forEach(Transport::close);
        ClusterTest.await(() -> Arena.bytesHeld() == 0);
    }

    /** Matrix blocks, each tied to the one at half its index, so that B is sparse and its tree branches.  One scalar is in many rows. */
    private static Problem tree(int count, int order) {
        Problem.Builder model = Problem.minimize();
        List<MatrixVariable> blocks =
                Stream.generate(() -> model.semidefinite(order)).limit(count).toList();
        VectorVariable slack = model.nonnegative(1);
        model.objective().add(count, slack, 0);
        for (int b = 0; b < count; b++) {
            for (int i = 0; i < order; i++) {
                model.equalTo(2).add(1, blocks.get(b), i, i).add(1, slack, 0);
                for (int j = 0; j < i; j++) {
                    model.objective().add(Math.sin(b + i * j + j), blocks.get(b), i, j);
                    if ((i + j) % 2 == 0) {
                        model.equalTo(0.1)
                                .add(1, blocks.get(b), i, j)
                                .add(j % 3 == b % 3 ? 0.5 : 0, blocks.get(b / 2), i, j);
                    }
                }
            }
        }
        return model.build();
    }

    private static List<Double> objectives(Solver.Builder builder, Problem problem, List<Solution> solved) {
        List<Double> objectives = new ArrayList<>();
        solved.add(builder.listener(progress -> objectives.add(progress.primalObjective()))
                .build()
                .solve(problem));
        return objectives;
    }

    /** Returns the commands that rank 1 was given. */
    private Set<Tag.Kind> assertFollowsOneMachine(Problem problem, Method method, Members shared) {
        Set<Tag.Kind> commands = ConcurrentHashMap.newKeySet();
        members.get(1).observer = members.get(1).observer.andThen(commands::add);
        Solver.Builder builder = Solver.builder().method(method).threads(1);
        List<Solution> solved = new ArrayList<>();
        List<Double> expected = objectives(builder, problem, solved);
        List<Double> actual = objectives(builder.members(shared), problem, solved);

        assertEquals(Status.OPTIMAL, solved.get(1).status());
        assertEquals(1, solved.get(1).runs().size());
        double scale = 1 + Math.abs(solved.get(0).primalObjective());
        assertEquals(solved.get(0).primalObjective(), solved.get(1).primalObjective(), 1e-6 * scale);
        IntStream.range(0, 6)
                .forEach(k -> assertEquals(expected.get(k), actual.get(k), 1e-3 * (scale + Math.abs(expected.get(k)))));
        assertTrue(solved.get(1).members().stream().allMatch(member -> member.work() > 0));
        return commands;
    }

    /** Four equal members without the whole factor make a 2 × 2 grid. */
    @ParameterizedTest
    @CsvSource({
        "ON_CALLER, true, 1",
        "ON_CALLER, false, 2",
        "GATHERED, true, 1",
        "COPIED, true, 1",
        "COPIED, false, 2",
        "SPREAD, true, 1",
        "SPREAD, false, 1",
        "SPREAD, true, 2"
    })
    void eachFactorOfADenseSystemServes(Keeping keeping, boolean single, int lastThreads) throws InterruptedException {
        members.addAll(Meshes.of(keeping, 1, 1, 1, lastThreads));
        Set<Tag.Kind> arrived = ConcurrentHashMap.newKeySet();
        members.get(1).arrivals = arrived::add;
        Set<Tag.Kind> commands = assertFollowsOneMachine(
                Cycles.cut(151), Method.COMPLETION, new Meshes.Ideal(members.get(0), keeping, single));
        assertEquals(keeping == Keeping.SPREAD, commands.contains(Tag.Kind.SOLVE));
        assertEquals(keeping == Keeping.COPIED, arrived.contains(Tag.Kind.FACTORED));
        assertEquals(single, commands.contains(Tag.Kind.TIMES));
        assertTrue(commands.contains(Tag.Kind.REQUEST), "a member finds the dual step");
    }

    /** The measured network decides between the two, so the digits must not depend on it. */
    @Test
    void aCallerThatFactorsAloneSendsNoTilesAndGetsTheSameDigits() throws InterruptedException {
        members.addAll(Meshes.of(Secret.NONE, 1, 1));
        Problem problem = Cycles.cut(301);
        List<Solution> solved = new ArrayList<>();
        List<List<Double>> objectives = Stream.of(Keeping.COPIED, Keeping.ON_CALLER)
                .map(keeping -> objectives(
                        Meshes.solver(members.get(0), Method.COMPLETION)
                                .members(new Meshes.Ideal(members.get(0), keeping, false)),
                        problem,
                        solved))
                .toList();
        assertEquals(objectives.get(0), objectives.get(1));
        assertTrue(2 * solved.get(1).members().get(0).sentBytes()
                < solved.get(0).members().get(0).sentBytes());
    }

    /** The larger has a sparse B, with a dense column, and so no tiles. */
    @ParameterizedTest
    @CsvSource({"5, true", "63, false"})
    void blocksAndSubtreesAreSpread(int blocks, boolean dense) throws InterruptedException {
        members.addAll(Meshes.of(Secret.NONE, 1, 1, 2));
        Set<Tag.Kind> commands = assertFollowsOneMachine(
                tree(blocks, 12), Method.DENSE, new Meshes.Ideal(members.get(0), Keeping.COPIED, false));
        assertEquals(dense, commands.contains(Tag.Kind.FACTOR));
        assertTrue(commands.contains(Tag.Kind.REQUEST));
    }

    /** An iteration has about twenty requests, so these meet every kind of task, and each stage of a sparse B. */
    @ParameterizedTest
    @CsvSource({"1, 1, 9", "5, 10, 34", "31, 10, 44"})
    void theCallerTakesOverBlocksAtAnyRequest(int blocks, int first, int last) throws InterruptedException {
        Problem problem = tree(blocks, 8);
        List<Double> expected = objectivesWithLoss(problem, -1);
        for (int fatal = first; fatal <= last; fatal++) {
            List<Double> actual = objectivesWithLoss(problem, fatal);
            IntStream.range(0, expected.size()).forEach(k -> assertEquals(expected.get(k), actual.get(k), 1e-6));
        }
    }

    private List<Double> objectivesWithLoss(Problem problem, int fatalRequest) throws InterruptedException {
        members.addAll(Meshes.of(Secret.NONE, 1, 1, 1));
        AtomicInteger left = new AtomicInteger(fatalRequest);
        Transport victim = members.get(2);
        victim.observer = kind -> {
            if (kind == Tag.Kind.REQUEST && left.decrementAndGet() == 0) {
                victim.close();
            }
        };
        Solver.Builder builder =
                Solver.builder().method(Method.DENSE).threads(1).iterationLimit(4);
        List<Double> objectives = objectives(
                builder.members(new Meshes.Ideal(members.get(0), Keeping.COPIED, false)), problem, new ArrayList<>());
        assertEquals(fatalRequest > 0, victim.isClosed());
        members.forEach(Transport::close);
        members.clear();
        return objectives;
    }

    /** Each is in so many rows that presolve leaves it, and its weights then depend on μ. */
    @Test
    void freeVariablesAreShared() throws InterruptedException {
        members.addAll(Meshes.of(Secret.NONE, 1, 1));
        int order = 60;
        Problem.Builder model = Problem.maximize();
        MatrixVariable x = model.semidefinite(order);
        VectorVariable free = model.free(3);
        model.objective().add(1, free, 0);
        for (int v = 0; v < order; v++) {
            model.equalTo(2 + Math.sin(v))
                    .add(1, x, v, v)
                    .add(1, free, 0)
                    .add(Math.cos(v), free, 1)
                    .add(Math.cos(3 * v), free, 2);
            model.equalTo(0.2).add(1, x, v, (v + 1) % order);
        }
        assertFollowsOneMachine(
                model.build(), Method.COMPLETION, new Meshes.Ideal(members.get(0), Keeping.COPIED, false));
    }

    @Test
    void membersThatCannotHelpAreLeftIdleUnlessAMethodIsNamed() throws InterruptedException {
        members.addAll(Meshes.of(Secret.NONE, 1, 1));
        Solution left = Meshes.solver(members.get(0), Method.AUTO).build().solve(tree(2, 6));
        assertEquals(Status.OPTIMAL, left.status());
        assertEquals(
                List.of(0L, 0L), left.members().stream().map(MemberReport::work).toList());
        assertTrue(left.warnings().get(0).contains("left idle"));

        Solution used = Meshes.solver(members.get(0), Method.INTERIOR).build().solve(tree(2, 6));
        assertTrue(used.members().get(1).work() > 0);
    }

    @Test
    void aSlowMemberGetsFewerColumnsOnceThatIsSeenTwice() {
        Shares shares = new Shares();
        List<UUID> ids = List.of(new UUID(0, 0), new UUID(0, 1));
        double[] equal = {1, 1};
        assertFalse(shares.learn(ids, equal, equal, new double[] {1, 1.1}));
        assertFalse(shares.learn(ids, equal, equal, new double[] {1, 3}));
        assertTrue(shares.learn(ids, equal, equal, new double[] {1, 3}));
        Grid grid = Grid.of(
                20_000,
                new Division(new double[] {shares.of(ids.get(0), 1), shares.of(ids.get(1), 1)}, Keeping.SPREAD));
        assertEquals(3, grid.flops(0) / grid.flops(1), 0.1);
    }

    @Test
    void theWarmUpLeavesNothingBehind() {
        WarmUp.run();
        assertDoesNotThrow(() -> ClusterTest.await(() -> Arena.bytesHeld() == 0));
    }

    @Test
    void aMemberThatRunsOutOfUnitsGetsEachOfTheOthersOnce() {
        int[] owner = IntStream.range(0, 40).map(unit -> unit % 2).toArray();
        UnitPool pool = new UnitPool(
                owner, IntStream.rangeClosed(1, 40).asDoubleStream().toArray(), 2);
        List<Integer> claimed = Stream.generate(() -> pool.claim(1))
                .takeWhile(units -> !units.isEmpty())
                .flatMap(List::stream)
                .sorted()
                .toList();
        assertEquals(
                IntStream.range(0, 40)
                        .filter(unit -> owner[unit] == UnitPool.HELD_BACK)
                        .boxed()
                        .toList(),
                claimed);
        assertTrue(claimed.contains(0) && claimed.contains(1) && !claimed.contains(39));
    }
}
