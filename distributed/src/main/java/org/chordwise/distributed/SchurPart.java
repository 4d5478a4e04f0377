package org.chordwise.distributed;

import java.util.Arrays;
import java.util.Optional;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.supernodal.Layout;
import org.chordwise.spi.newton.ByColumns;
import org.chordwise.spi.newton.SharedIterate;
import org.jspecify.annotations.Nullable;

/** What one member holds of a dense B for one team, and its part in each command. The caller has one too. */
final class SchurPart implements Work.Part {
    final Grid grid;
    final RowPlan rows;
    private final double[] shares;

    /** The loop's own on the caller, which has rank 0, and a copy on the others. */
    private final SharedIterate iterate;

    /** B, and then its factor, unless that is in single precision. */
    private final Tiles tiles;

    private @Nullable Tiles single;

    /** On the caller, the units that it holds back from the next assembly. */
    @Nullable
    UnitPool pool;

    SchurPart(SharedIterate iterate, int order, Division division, int rank, Rows rows) {
        this.iterate = iterate;
        grid = Grid.of(order, division);
        shares = division.shares();
        this.rows = new RowPlan(iterate, grid, rows);
        tiles = new Tiles(grid, rank, false);
    }

    @Override
    public void run(Tag.Kind command, Unpacker arguments, Packer answer, Exchange exchange, Worker worker) {
        long mark = worker.scratch().mark();
        try {
            switch (command) {
                case ASSEMBLE -> assemble(arguments, answer, exchange, worker);
                case FACTOR -> factor(arguments, answer, exchange, worker);
                case SOLVE ->
                    new TileSolve(factor(), exchange, arguments.getDoubles(grid.order()), worker.scratch()).run(answer);
                case TIMES ->
                    answer.putDoubles(new TileMatrix(tiles).times(arguments.getDoubles(grid.order()), worker));
                case COLUMNS -> columns(arguments, answer, exchange, worker);
                default -> new RequestPart(iterate).run(command, arguments, answer, exchange, worker);
            }
        } finally {
            worker.scratch().release(mark);
        }
    }

    /** Takes who computes each unit, and on a member the iterate. Answers with its times and its part of the diagonal. */
    private void assemble(Unpacker arguments, Packer answer, Exchange exchange, Worker worker) {
        int[] owner = new int[rows.units.count()];
        Arrays.setAll(owner, unit -> arguments.getInt(UnitPool.HELD_BACK, grid.members() - 1));
        if (exchange.rank != 0) {
            iterate.load(arguments.getArrays());
        }
        new Assembly(rows, owner, tiles, exchange)
                .run(new UnitQueue(rows, owner, pool, exchange), worker)
                .write(answer);
        answer.putDoubles(new TileMatrix(tiles).diagonal());
    }

    /**
     * Takes the shift, and the scales for a factor in single precision, or none. Answers with its success, and with the seconds that
     * its own columns take it.
     */
    private void factor(Unpacker arguments, Packer answer, Exchange exchange, Worker worker) {
        new TileMatrix(tiles).shift(arguments.getFinite());
        double[] scales = arguments.getArray();
        if (scales.length == 0) {
            dropSingle();
        } else {
            Unpacker.require(scales.length == grid.order(), "the scales are not those of B");
            single = single != null ? single : new Tiles(grid, tiles.rank, true);
        }
        Worker.Task fill = (column, threads) -> {
            if (single != null) {
                new TileMatrix(tiles).roundInto(single, column, scales, threads);
            }
        };
        long besides = single == null ? 0 : tiles.bytes();
        if (grid.keeping() == Keeping.COPIED) {
            BalancedCholesky cholesky = new BalancedCholesky(factor(), besides, shares, fill, exchange, worker);
            answer.putFlag(cholesky.run()).putDouble(exchange.busySeconds() * cholesky.ownOverDone());
        } else {
            int[] columns = tiles.ownColumns();
            worker.forEach(columns.length, (index, serial) -> fill.run(columns[index], serial));
            answer.putFlag(new TileCholesky(factor(), besides, exchange, worker).run());
            answer.putDouble(exchange.busySeconds());
        }
    }

    Tiles factor() {
        return single != null ? single : tiles;
    }

    private void dropSingle() {
        if (single != null) {
            single.close();
            single = null;
        }
    }

    private void columns(Unpacker arguments, Packer answer, Exchange exchange, Worker worker) {
        int block = arguments.getInt(0, iterate.blocks() - 1);
        Optional<ByColumns> columns = iterate.byColumns(block);
        Unpacker.require(columns.isPresent(), "the block has no columns to share");
        Layout layout = iterate.layout(block);
        Vector s = worker.scratch().vector(layout.size());
        read(arguments, layout, s);
        ColumnRange range = ColumnRange.of(layout, exchange.rank, exchange.members());
        columns.get().multiplyColumnRange(s, range.from(), range.to(), worker);
        range.forEachOffset(offset -> answer.putDouble(s.get(offset)));
        exchange.columns += range.to() - range.from();
    }

    /** Writes a matrix on its pattern, each entry once. */
    static Packer write(Packer out, Layout layout, Vector values) {
        double[] packed = new double[layout.packedSize()];
        layout.pack(values, packed);
        return out.putDoubles(packed);
    }

    private static void read(Unpacker in, Layout layout, Vector values) {
        values.copyFrom(layout.unpack(in.getDoubles(layout.packedSize())), 0);
        layout.mirror(values);
    }

    @Override
    public void close() {
        dropSingle();
        tiles.close();
    }
}
