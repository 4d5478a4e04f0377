package org.chordwise.internal.formats;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chordwise.internal.model.Model;
import org.chordwise.linalg.symmetric.Entries;
import org.chordwise.spi.model.BlockData;
import org.chordwise.spi.model.Digits;

/** Collects the numbers of a problem as they were written. It stays empty unless the lines keep their digits. */
final class WrittenNumbers {
    private record Place(int matrix, int block, long position) {}

    private final Map<Place, BigDecimal> entries = new HashMap<>();

    /** The vector that was read last, which in a problem is c. */
    private final List<BigDecimal> vector = new ArrayList<>();

    void startVector() {
        vector.clear();
    }

    void keepInVector(Line line, int index) {
        if (!line.written.isEmpty()) {
            vector.add(line.written.get(index));
        }
    }

    /** Of an entry that stands in both triangles, the first counts. */
    void keepEntry(int matrix, int block, int row, int column, Line line, int index) {
        if (!line.written.isEmpty()) {
            entries.putIfAbsent(new Place(matrix, block, Entries.position(row, column)), line.written.get(index));
        }
    }

    /** Takes the model that was read from the same lines. */
    Digits digitsOf(Model model) {
        List<BigDecimal[]> blocks = new ArrayList<>();
        for (BlockData block : model.sdp.blocks) {
            int number = blocks.size();
            int[] declared = model.vertices(number);
            BigDecimal[] values = new BigDecimal[block.entries.size()];
            block.forEach((matrix, e) -> {
                long position = Entries.position(declared[block.entries.row[e]], declared[block.entries.column[e]]);
                values[e] = Objects.requireNonNull(entries.get(new Place(matrix, number, position)));
            });
            blocks.add(values);
        }
        return new Digits(vector.toArray(new BigDecimal[0]), blocks);
    }
}
