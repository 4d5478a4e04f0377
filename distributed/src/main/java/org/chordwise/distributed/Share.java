package org.chordwise.distributed;

import java.util.List;
import org.chordwise.internal.blocks.Block;
import org.chordwise.internal.blocks.ByColumns;
import org.chordwise.internal.ipm.Iterate;
import org.chordwise.linalg.blas.Vector;
import org.chordwise.linalg.parallel.Worker;
import org.chordwise.linalg.supernodal.DiagonalRepair;
import org.chordwise.linalg.supernodal.Layout;
import org.jspecify.annotations.Nullable;

/** What one member holds of a solve for one team, and its part in each command. The caller has one too. */
final class Share implements Work.Part {
    private final Grid grid;

    /** A member's copy of the iterate. The caller has none. */
    private final @Nullable Iterate copy;

    private final List<Block> blocks;
    private final RowPlan rows;
    private final Tiles tiles;

    Share(List<Block> blocks, @Nullable Iterate copy, Grid grid, int rank, Rows rows) {
        this.copy = copy;
        this.blocks = blocks;
        this.grid = grid;
        this.rows = new RowPlan(blocks, grid, rows);
        tiles = new Tiles(grid, rank);
    }

    @Override
    public void run(Tag.Kind command, Unpacker arguments, Packer answer, Exchange exchange, Worker worker) {
        if (command == Tag.Kind.ASSEMBLE && copy != null) {
            moveTo(copy, arguments);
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
    private static void moveTo(Iterate iterate, Unpacker arguments) {
        for (Block block : iterate.blocks) {
            read(arguments, block.layout, block.x);
            read(arguments, block.layout, block.y);
        }
        arguments.end();
        // Another thread count rounds differently, which may leave a matrix a hair outside the cone.
        iterate.forEach((block, serial) -> {
            DiagonalRepair.raise(block.layout, block.x, () -> block.factorPrimal(serial));
            DiagonalRepair.raise(block.layout, block.y, () -> block.factorDual(serial));
            block.invert(serial);
        });
    }

    private void columns(Unpacker arguments, Packer answer, Exchange exchange, Worker worker) {
        Block block = blocks.get(arguments.getInt(0, blocks.size() - 1));
        Unpacker.require(block instanceof ByColumns, "the block has no columns to share");
        Vector s = worker.scratch().vector(block.layout.size());
        read(arguments, block.layout, s);
        ColumnRange range = ColumnRange.of(block.layout, exchange.rank, exchange.members());
        ((ByColumns) block).multiplyColumnRange(s, range.from(), range.to(), worker);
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
