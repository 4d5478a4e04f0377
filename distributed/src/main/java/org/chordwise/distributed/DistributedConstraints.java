package org.chordwise.distributed;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.chordwise.firstorder.spi.Constraints;
import org.chordwise.firstorder.spi.Panel;
import org.chordwise.linalg.arrays.Doubles;
import org.chordwise.linalg.parallel.Worker;

/**
 * The bundle method's constraints on a cluster. One round trip carries the vectors of every active block, and a new y
 * with them. Members keep nothing but y, so when one is lost, the rest divide the constraints again and repeat a command.
 */
final class DistributedConstraints implements Constraints {
    private final Coordinator coordinator;
    private final BundleWork work;
    private int[] first = {};
    private double[] y = {};
    private boolean membersHaveY;

    DistributedConstraints(Coordinator coordinator, BundleWork work) {
        this.coordinator = coordinator;
        this.work = work;
    }

    @Override
    public void moveTo(double[] next, Worker worker) {
        y = next;
        membersHaveY = false;
    }

    @Override
    public List<Panel> multiply(List<Panel> panels, Worker worker) {
        List<Unpacker> answers = run(Tag.Kind.MULTIPLY, panels, () -> membersHaveY ? List.of() : List.of(y), worker);
        membersHaveY = true;
        List<Panel> sums = work.readPanels(answers.get(0));
        for (Unpacker answer : answers.subList(1, answers.size())) {
            List<Panel> shares = work.readPanels(answer);
            for (int k = 0; k < sums.size(); k++) {
                Doubles.addScaled(sums.get(k).rows(), 1, shares.get(k).rows());
            }
        }
        return sums;
    }

    @Override
    public double[] gram(List<Panel> panels, List<double[]> vectors, Worker worker) {
        int size = panels.stream().mapToInt(Panel::pairs).sum() + vectors.size();
        double[] sum = new double[size * size];
        run(Tag.Kind.GRAM, panels, () -> vectors, worker)
                .forEach(answer -> Doubles.addScaled(sum, 1, answer.getDoubles(sum.length)));
        return sum;
    }

    /** Each failure leaves a member out or allows more time, so the retries come to an end. */
    private List<Unpacker> run(Tag.Kind kind, List<Panel> panels, Supplier<List<double[]>> vectors, Worker worker) {
        while (true) {
            try {
                if (coordinator.gather(worker)) {
                    first = work.ranges(coordinator.division());
                    membersHaveY = false;
                }
                return coordinator.run(kind, rank -> arguments(panels, vectors.get(), rank), worker);
            } catch (Coordinator.TeamBroken e) {
                membersHaveY = false;
            }
        }
    }

    private Body arguments(List<Panel> panels, List<double[]> vectors, int rank) {
        Packer out = BundleWork.write(new Packer(), panels).putInt(vectors.size());
        vectors.forEach(vector -> out.putDoubles(Arrays.copyOfRange(vector, first[rank], first[rank + 1])));
        return out.body();
    }

    @Override
    public void close() {
        coordinator.close();
    }
}
