package org.chordwise.jmh.compare;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.chordwise.spi.text.Svg;

/** The time of each run as a bar on a logarithmic scale. A hollow bar is a run that did not solve its problem. */
final class TimePicture {
    private static final int LEFT = 190;
    private static final int TOP = 50;
    private static final int WIDTH = 520;
    private static final int BAR = 14;
    private static final int LEAST_POWER = -2;

    private TimePicture() {}

    static String of(List<List<Row>> problems) {
        int height = problems.stream().mapToInt(rows -> BAR * (rows.size() + 1)).sum();
        double longest = problems.stream()
                .flatMap(List::stream)
                .mapToDouble(row -> row.launch().seconds())
                .reduce(1, Math::max);
        int powers = (int) Math.ceil(Math.log10(longest)) - LEAST_POWER;
        Svg svg = new Svg(LEFT + WIDTH + 130, TOP + height + 30);
        svg.legend(LEFT, 28, Arrays.stream(Peer.values()).map(Peer::name).toList());
        for (int power = 0; power <= powers; power++) {
            double x = LEFT + (double) WIDTH * power / powers;
            svg.line(Svg.GRID, 1, x, TOP, x, TOP + height);
            svg.label(
                    x,
                    TOP + height + 16,
                    11,
                    "middle",
                    BigDecimal.ONE.scaleByPowerOfTen(power + LEAST_POWER).toPlainString() + " s");
        }
        double y = TOP + BAR / 2.0;
        for (List<Row> rows : problems) {
            svg.label(
                    LEFT - 8,
                    y + BAR * rows.size() / 2.0 + 4,
                    12,
                    "end",
                    rows.get(0).problem());
            for (Row row : rows) {
                double width = Math.max(1, WIDTH * (Math.log10(row.launch().seconds()) - LEAST_POWER) / powers);
                String colour = Svg.SERIES.get(List.of(Peer.values()).indexOf(row.peer()));
                svg.box(LEFT, y, width, BAR - 3, row.solved() ? colour : "white", colour);
                svg.label(
                        LEFT + width + 5,
                        y + BAR - 4,
                        11,
                        "start",
                        String.format(Locale.ROOT, "%.2f", row.launch().seconds()) + row.remark());
                y += BAR;
            }
            y += BAR;
        }
        return svg.finished();
    }
}
