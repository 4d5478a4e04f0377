package org.chordwise.distributed;

import java.util.Optional;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.supernodal.Layout;
import org.chordwise.spi.newton.ByColumns;
import org.chordwise.spi.newton.SharedIterate;

/** What one member holds of a solve for one team, and its part in each command. The caller has one too. */
final class SchurPart implements Work.Part {
    private final Grid grid;

    /** The loop's own on the caller, which has rank 0, and a copy on the others. */
    private final SharedIterate iterate;

    private final RowPlan rows;
    private final Tiles tiles;

    SchurPart(SharedIterate iterate, Grid grid, int rank, Rows rows) {
        this.iterate = iterate;
        this.grid = grid;
        this.rows = new RowPlan(iterate, grid, rows);
        tiles = new Tiles(grid, rank);
    }

    @Override
    public void run(Tag.Kind command, Unpacker arguments, Packer answer, Exchange exchange, Worker worker) {
        if (command == Tag.Kind.ASSEMBLE && exchange.rank != 0) {
            moveTo(arguments);
        }
        long mark = worker.scratch().mark();
        try {
            switch (command) {
                case ASSEMBLE -> new Assembly(rows, tiles, exchange).run(worker);
                case FACTOR ->
                    answer.putInt(new TileCholesky(tiles, exchange, worker).run(arguments.getFinite()) ? 1 : 0);
                case SOLVE ->
                    new TileSolve(tiles, exchange, arguments.getDoubles(grid.order()), worker.scratch()).run(answer);
                case COLUMNS -> columns(arguments, answer, exchange, worker);
                default -> Unpacker.require(false, "it is no command");
            }
        } finally {
            worker.scratch().release(mark);
        }
    }

    /** Takes X and Y on their patterns, and forms M and N here. */
    private void moveTo(Unpacker arguments) {
        for (int b = 0; b < iterate.blocks(); b++) {
            read(arguments, iterate.layout(b), iterate.x(b));
            read(arguments, iterate.layout(b), iterate.y(b));
        }
        arguments.end();
        iterate.refactor();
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

    static void read(Unpacker in, Layout layout, Vector values) {
        values.copyFrom(layout.unpack(in.getDoubles(layout.packedSize())), 0);
        layout.mirror(values);
    }

    @Override
    public void close() {
        tiles.close();
    }
}
