package org.chordwise.distributed;

import com.hazelcast.cluster.Address;
import com.hazelcast.cluster.Member;
import com.hazelcast.instance.impl.Node;
import com.hazelcast.internal.cluster.impl.ClusterServiceImpl;
import com.hazelcast.internal.cluster.impl.operations.SplitBrainMergeValidationOp;
import com.hazelcast.internal.server.ServerConnection;
import com.hazelcast.spi.impl.operationservice.impl.Invocation;
import java.util.UUID;
import java.util.concurrent.TimeUnit;

/**
 * Notices what keeps this member from merging: it still follows a first member that has gone on without it, or it waits for an answer that
 * is lost. Only first members merge, so Hazelcast would leave it stranded until the patience runs out, or for ever.
 */
final class Stranding {
    /** A heartbeat is due every other round. */
    private static final int SILENT_ROUNDS = 10;

    private static final long LATELY_MILLIS = 2000;

    private static final long ANSWER_NANOS = TimeUnit.MILLISECONDS.toNanos(1500);

    private long lastHeartbeat;
    private int silentRounds;

    /** It is called in each round of the {@link Reunion}. */
    void mend(Node node) {
        dropFormerIdentities(node);
        rejoinIfForgotten(node);
        giveUpLostQuestions(node);
    }

    /**
     * One thread asks the other parts whether to merge, and a question is lost with a connection that closes. It would wait ten
     * seconds for that. Given no answer, it goes on to the next part, and asks this one again in a second.
     */
    private static void giveUpLostQuestions(Node node) {
        for (Invocation<?> call : node.getNodeEngine().getOperationService().getInvocationRegistry()) {
            if (call.op instanceof SplitBrainMergeValidationOp
                    && System.nanoTime() - call.firstInvocationTimeNanos > ANSWER_NANOS) {
                call.sendResponse(call.op, null);
            }
        }
    }

    /** A member that has merged has a new identity at its old address. */
    private static void dropFormerIdentities(Node node) {
        for (ServerConnection connection : node.getServer().getConnections()) {
            Address address = connection.getRemoteAddress();
            UUID identity = connection.getRemoteUuid();
            Member listed = address == null ? null : node.getClusterService().getMember(address);
            if (listed != null
                    && !listed.localMember()
                    && identity != null
                    && connection.isAlive()
                    && !identity.equals(listed.getUuid())) {
                node.getClusterService().suspectMember(listed, "Another member has its address", false);
            }
        }
    }

    /** A first member that talks to this one, and sends it no heartbeats, has dropped it. Rounds are counted, since a clock runs on in a freeze. */
    private void rejoinIfForgotten(Node node) {
        ClusterServiceImpl service = node.getClusterService();
        Address address = service.getMasterAddress();
        Member first = address == null ? null : service.getMember(address);
        if (first == null || first.localMember() || !service.isJoined()) {
            silentRounds = 0;
            return;
        }
        long heartbeat = service.getClusterHeartbeatManager().getLastHeartbeatTime(first);
        silentRounds = heartbeat == lastHeartbeat && hasTalkedLately(node, first) ? silentRounds + 1 : 0;
        lastHeartbeat = heartbeat;
        if (silentRounds >= SILENT_ROUNDS) {
            silentRounds = 0;
            service.merge(first.getAddress());
        }
    }

    private static boolean hasTalkedLately(Node node, Member member) {
        return node.getServer().getConnections().stream()
                .anyMatch(connection -> member.getAddress().equals(connection.getRemoteAddress())
                        && System.currentTimeMillis() - connection.lastReadTimeMillis() < LATELY_MILLIS);
    }
}
