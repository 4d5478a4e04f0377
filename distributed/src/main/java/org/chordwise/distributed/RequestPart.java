package org.chordwise.distributed;

import java.util.List;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.spi.newton.Crew;
import org.chordwise.spi.newton.SharedIterate;

/** A member's part in the requests that its iterate answers itself: tasks on blocks, and a sparse B. */
record RequestPart(SharedIterate iterate) implements Work.Part {
    @Override
    public void run(Tag.Kind command, Unpacker arguments, Packer answer, Exchange exchange, Worker worker) {
        Unpacker.require(command == Tag.Kind.REQUEST, "it is no command");
        answer.putArrays(counted(iterate.answer(arguments.getArrays()), exchange));
    }

    static List<double[]> counted(Crew.Answer answer, Exchange exchange) {
        exchange.work.addAndGet(answer.work());
        exchange.holding(answer.schurBytes());
        return answer.arrays();
    }

    @Override
    public void close() {
        // The iterate outlives a team.
    }
}
