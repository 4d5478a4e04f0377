package org.chordwise.distributed;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.chordwise.Members;
import org.chordwise.Method;
import org.chordwise.Solver;
import org.chordwise.spi.newton.Crew;
import org.chordwise.spi.newton.Distribution;
import org.chordwise.spi.newton.SharedIterate;
import org.chordwise.spi.newton.SharedPlan;

/** Members in this process that are linked to each other directly, and so start in no time. */
final class Meshes {
    private static final double PATIENCE = 6;

    private Meshes() {}

    static Transport member(Secret secret, int threads, Consumer<String> listener) {
        return member(secret, threads, 0, listener);
    }

    private static Transport member(Secret secret, int threads, long memory, Consumer<String> listener) {
        ServerSocket server = Switchboard.listen(InetAddress.getLoopbackAddress(), 0);
        return new Transport(
                new MemberSettings("test", secret, threads, memory, PATIENCE, true, List.of(), listener),
                server,
                "127.0.0.1:" + server.getLocalPort());
    }

    /** Takes the threads of each. */
    static List<Transport> of(Secret secret, int... threads) throws InterruptedException {
        return of(secret, 0, threads);
    }

    /** Members that have room for a copy of the factor only if that is how it is to be kept. */
    static List<Transport> of(Keeping keeping, int... threads) throws InterruptedException {
        return of(Secret.NONE, keeping == Keeping.COPIED ? 0 : (long) (2 * Distribution.Room.JVM_BYTES), threads);
    }

    private static List<Transport> of(Secret secret, long memory, int[] threads) throws InterruptedException {
        List<Transport> members = new ArrayList<>();
        for (int count : threads) {
            Transport member = member(secret, count, memory, sentence -> {});
            members.forEach(earlier -> member.switchboard.dial(earlier.switchboard.address()));
            members.add(member);
            ClusterTest.await(
                    () -> members.stream().allMatch(each -> each.links().size() == members.size() - 1));
        }
        return members;
    }

    static Solver.Builder solver(Transport caller, Method method) {
        return Solver.builder()
                .method(method)
                .threads(1)
                .members(new ClusterMembers(caller, Rows.AUTO, PrimalDirection.AUTO));
    }

    /** The members as if messages cost nothing and each had a core, and with the given room. So a small problem goes the way of a large one. */
    record Ideal(ClusterMembers real, Keeping keeping, boolean singleFactor) implements Members, Distribution {
        Ideal(Transport caller, Keeping keeping, boolean singleFactor) {
            this(new ClusterMembers(caller, Rows.AUTO, PrimalDirection.TREE), keeping, singleFactor);
        }

        @Override
        public int size() {
            return real.size();
        }

        @Override
        public Capacity capacity(int threads) {
            return new Capacity(size(), 0, Double.POSITIVE_INFINITY);
        }

        @Override
        public boolean needsDenseSchur() {
            return false;
        }

        @Override
        public SharedSchur open(SharedPlan plan, SharedIterate iterate, Room ignored, boolean alone, Caller caller) {
            Room room = new Room(keeping != Keeping.SPREAD, singleFactor);
            return real.open(plan, iterate, room, keeping == Keeping.ON_CALLER, caller);
        }

        @Override
        public Crew openCrew(SharedPlan plan, SharedIterate iterate, Caller caller) {
            return real.openCrew(plan, iterate, caller);
        }
    }
}
