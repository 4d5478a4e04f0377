package org.chordwise.distributed;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.chordwise.Method;
import org.chordwise.Solver;

/** Members in this process that are linked to each other directly, and so start in no time. */
final class Meshes {
    private Meshes() {}

    static Transport member(Secret secret, int threads, Consumer<String> listener) {
        ServerSocket server = Switchboard.listen(InetAddress.getLoopbackAddress(), 0);
        return new Transport(
                new MemberSettings("test", secret, threads, 0, 60, true, List.of(), listener),
                server,
                "127.0.0.1:" + server.getLocalPort());
    }

    /** Takes the threads of each. */
    static List<Transport> of(Secret secret, int... threads) throws InterruptedException {
        List<Transport> members = new ArrayList<>();
        for (int count : threads) {
            Transport member = member(secret, count, sentence -> {});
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
}
