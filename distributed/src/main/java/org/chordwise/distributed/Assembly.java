package org.chordwise.distributed;

import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.chordwise.linalg.blas.Arena;
import org.chordwise.linalg.blas.Matrix;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.parallel.StopSignal;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.spi.newton.RowSink;

/** One member's part in forming B. It computes its units as strips, and passes each strip's pieces to their tiles. */
final class Assembly {
    /** A member's seconds before its first unit, from there to the end of its last, and for each unit that it computed. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Times(double before, double working, double[] ofUnits) {
        void write(Packer out) {
            out.putDouble(before).putDouble(working).putDoubles(ofUnits);
        }

        static Times read(Unpacker in, int units) {
            return new Times(in.getFinite(), in.getFinite(), in.getDoubles(units));
        }
    }

    private final RowPlan plan;
    private final int[] owner;
    private final Tiles tiles;
    private final Grid grid;
    private final Exchange exchange;
    private final AtomicInteger awaited = new AtomicInteger();

    Assembly(RowPlan plan, int[] owner, Tiles tiles, Exchange exchange) {
        this.owner = owner;
        this.plan = plan;
        this.tiles = tiles;
        this.exchange = exchange;
        grid = tiles.grid;
    }

    Times run(UnitQueue queue, Worker worker) {
        int count = plan.units.count();
        awaited.set((int) IntStream.range(0, count)
                .filter(unit -> grid.hasColumn(exchange.rank, tileColumn(unit)))
                .count());
        long strips = (long) worker.threads()
                * Double.BYTES
                * grid.order()
                * IntStream.range(0, count).map(this::width).max().orElse(0);
        double before = exchange.busySeconds();
        double[] ofUnits = new double[count];
        worker.forEach(worker.threads(), (thread, serial) -> {
            long mark = serial.scratch().mark();
            for (Integer unit = queue.next(); unit != null; unit = queue.next()) {
                exchange.check();
                StopSignal clock = StopSignal.unlimited();
                compute(unit, serial);
                ofUnits[unit] = clock.seconds();
                serial.scratch().release(mark);
                exchange.holding(tiles.bytes() + strips);
                storeArrivals(false);
            }
        });
        Times times = new Times(before, exchange.busySeconds() - before, ofUnits);
        for (int unit = 0; unit < count; unit++) {
            if (plan.hashed[unit] && owner[unit] == exchange.rank) {
                sumSlices(unit, worker.scratch());
            }
        }
        exchange.holding(tiles.bytes());
        storeArrivals(true);
        return times;
    }

    private int tileColumn(int unit) {
        return plan.units.firstRow(unit) / grid.tile();
    }

    private int width(int unit) {
        return plan.units.firstRow(unit + 1) - plan.units.firstRow(unit);
    }

    /** A column for each row of the unit, from the top of its diagonal tile down. */
    private Matrix strip(int unit, Arena scratch) {
        return scratch.matrix(grid.order() - tileColumn(unit) * grid.tile(), width(unit));
    }

    private void compute(int unit, Worker worker) {
        // On a grid of one row a strip is a run of one member's columns, and that member can compute it in place.
        boolean inPlace = !plan.hashed[unit] && grid.rows() == 1 && grid.hasColumn(exchange.rank, tileColumn(unit));
        Matrix strip = inPlace ? columnsOf(unit) : strip(unit, worker.scratch());
        strip.clear();
        int top = grid.order() - strip.rows();
        RowSink sink = (row, columns, values, from, to, scale) -> {
            Vector target = strip.column(row - plan.units.firstRow(unit));
            for (int k = from; k < to; k++) {
                target.add(columns[k] - top, scale * values[k]);
            }
        };
        if (plan.hashed[unit]) {
            int slice = Math.floorMod(exchange.rank - unit, grid.members());
            exchange.work.addAndGet(plan.units.runSlice(unit, slice, grid.members(), sink, worker));
            exchange.send(owner[unit], Tag.Kind.SLICE, unit, exchange.rank, new DoubleSlab(strip).body());
        } else {
            exchange.work.addAndGet(plan.units.run(unit, sink, worker));
            if (inPlace) {
                awaited.decrementAndGet();
            } else {
                spread(unit, strip);
            }
        }
    }

    /** In the order of the ranks, so that the sum does not depend on which slice came first. */
    private void sumSlices(int unit, Arena scratch) {
        long mark = scratch.mark();
        Matrix sum = strip(unit, scratch);
        Matrix slice = strip(unit, scratch);
        sum.clear();
        for (int rank = 0; rank < grid.members(); rank++) {
            exchange.receive(Tag.Kind.SLICE, unit, rank).fill(slice).end();
            sum.addScaled(1, slice);
        }
        spread(unit, sum);
        scratch.release(mark);
    }

    private void spread(int unit, Matrix strip) {
        int j = tileColumn(unit);
        for (int gridRow = 0; gridRow < grid.rows(); gridRow++) {
            int rank = grid.owner(gridRow, j);
            if (rank == exchange.rank) {
                storeOwn(unit, strip);
                continue;
            }
            Packer piece = new Packer((long) Double.BYTES * grid.height(rank, j) * strip.columns());
            for (int column = 0; column < strip.columns(); column++) {
                for (int i = grid.firstRow(rank, j); i < grid.tiles(); i += grid.rows()) {
                    piece.put(strip.column(column).slice((i - j) * grid.tile(), grid.size(i)));
                }
            }
            exchange.send(rank, Tag.Kind.STRIP, unit, 0, piece.body());
        }
    }

    private void storeOwn(int unit, Matrix strip) {
        int j = tileColumn(unit);
        for (int i = grid.firstRow(exchange.rank, j); i < grid.tiles(); i += grid.rows()) {
            tiles.matrix(i, j)
                    .block(0, plan.units.firstRow(unit) % grid.tile(), grid.size(i), width(unit))
                    .copyFrom(strip.rows((i - j) * grid.tile(), grid.size(i)));
        }
        awaited.decrementAndGet();
    }

    private Matrix columnsOf(int unit) {
        return tiles.matrix(tileColumn(unit), tileColumn(unit))
                .columns(plan.units.firstRow(unit) % grid.tile(), width(unit));
    }

    private void storeArrivals(boolean all) {
        while (awaited.get() > 0) {
            Mailbox.Received message = exchange.receiveAny(Set.of(Tag.Kind.STRIP), all);
            if (message == null) {
                return;
            }
            int unit = message.tag().first();
            Unpacker.require(
                    unit >= 0 && unit < plan.units.count() && grid.hasColumn(exchange.rank, tileColumn(unit)),
                    "a strip is not this member's");
            new Unpacker(message.body()).fill(columnsOf(unit)).end();
            awaited.decrementAndGet();
        }
    }
}
