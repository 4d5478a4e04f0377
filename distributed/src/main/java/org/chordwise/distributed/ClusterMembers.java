package org.chordwise.distributed;

import java.util.function.Consumer;
import org.chordwise.Members;
import org.chordwise.exact.spi.RemoteWorkers;
import org.chordwise.firstorder.spi.Constraints;
import org.chordwise.spi.model.Sdp;
import org.chordwise.spi.newton.Crew;
import org.chordwise.spi.newton.Distribution;
import org.chordwise.spi.newton.SharedIterate;
import org.chordwise.spi.newton.SharedPlan;

/** A cluster as the solver sees it. */
record ClusterMembers(Transport transport, Rows rows, PrimalDirection direction)
        implements Members, Distribution, Constraints.Host, RemoteWorkers.Host {
    @Override
    public int size() {
        return 1 + transport.workers().size();
    }

    @Override
    public Capacity capacity(int threads) {
        return Survey.of(transport, threads);
    }

    @Override
    public boolean needsDenseSchur() {
        return rows == Rows.HASHED || direction == PrimalDirection.COLUMNS;
    }

    @Override
    public SharedSchur open(SharedPlan plan, SharedIterate iterate, Room room, boolean factorsAlone, Caller caller) {
        SchurWork work = new SchurWork(plan, rows, iterate, room, factorsAlone);
        return new DistributedSchur(new Coordinator(transport, work, caller), work, iterate, direction);
    }

    @Override
    public Crew openCrew(SharedPlan plan, SharedIterate iterate, Caller caller) {
        return new DistributedCrew(
                new Coordinator(transport, new SchurWork(plan, rows, iterate, new Room(false, false), false), caller));
    }

    @Override
    public Constraints share(Sdp sdp, Caller caller) {
        BundleWork work = new BundleWork(sdp);
        return new DistributedConstraints(new Coordinator(transport, work, caller), work);
    }

    @Override
    public RemoteWorkers workers(byte[] problem, Consumer<String> warn) {
        return new SearchLinks(transport, problem, warn);
    }

    @Override
    public String toString() {
        return "Members[" + size() + ", rows " + rows + ", dX " + direction + "]";
    }
}
