package org.chordwise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chordwise.spi.text.Decimals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SdpaFileTest {
    private static final String SMALL =
            "2\n2\n2 -2\n1 -2.5\n0 1 1 2 3\n1 1 1 1 1\n2 1 2 2 0.125\n0 2 1 1 -1\n1 2 2 2 4\n";

    static Stream<String> spellings() {
        return Stream.of(
                SMALL.replace("\n", "\r\n"),
                SMALL.replace("\n", "\r").strip(),
                "\uFEFF" + SMALL.replace(" ", "\t") + "\u001a",
                SMALL.replace(" ", ","),
                SMALL.replace(" ", "; ").replace("\n", ";;\n\n"),
                SMALL.replace(" ", "\u00a0").replace("-", "\u2212"),
                SMALL.replace("0.125", "+1.25D-01").replace("-2.5", "-.25e+1"),
                SMALL.replace("0 1 1 2 3", "0 1 2 1 3"),
                SMALL + "0 1 2 1 3\n1 1 1 2 0\n1 1 1 2 0\n",
                SMALL.replace("1 -2.5\n", "1\n* the rest of c\n-2.5\n")
                        .replace("0 1 1 2 3\n", "0 1 1\n2 3 * a remark, 7\n"),
                "\"title 1\n# 2\nAn old model, 3rd try\n2 = mDIM\n2=nBLOCK\n(2, -2) = sizes\n{1, -2.5}\n"
                        + SMALL.substring(SMALL.indexOf("0 1 1 2")),
                "m = 2\nblocks = 2\nsizes: 2 -2\nc = [1 -2.5]\n"
                        + SMALL.substring(SMALL.indexOf("0 1 1 2")).replace("3\n1 1", "3 1 1"),
                "2\n2\n2 -2\n{1, -2.5}\n{ {{0,3},{3,0}} {-1,0} }\n{ {{1,0},{0,0}} {0,4} }\n{ {{0,0},{0,0.125}} {0,0} }\n",
                "2\n2\n2 -2\n1 -2.5\n0 3\n3 0\n-1 0\n1 0\n0 -0\n0 4\n0 0\n0 .125\n0 0\n");
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void everySpellingIsTheSameProblem(String text) throws IOException {
        assertEquals(SMALL, Texts.written(Texts.read(text).problem()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "ISO-8859-1"})
    void everyEncodingIsReadPlainOrGzipped(String encoding) throws IOException {
        byte[] plain = ("* Größe\n" + SMALL).getBytes(Charset.forName(encoding));
        assertEquals(SMALL, Texts.written(Texts.read(plain).problem()));
        assertEquals(SMALL, Texts.written(Texts.read(gzipped(plain)).problem()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 1 1 2 3 | 0 1 1 2 NaN     | 5 | not a finite number
            0 1 1 2 3 | 0 1 1 2 -inf    | 5 | not a finite number
            0 1 1 2 3 | 0 1 1 2 1e200   | 5 | limit
            0 1 1 2 3 | 0 1 1 2 3.0.1   | 5 | not a finite number
            0 1 1 2 3 | 0 1 1 2 ******  | 5 | Fortran
            0 1 1 2 3 | 0 1 1 2 3,5     | 5 | decimal point
            0 1 1 2 3 | 0 1 1           | 5 | five numbers
            0 1 1 2 3 | O 1 1 2 3       | 5 | expected a number
            0 1 1 2 3 | 0 1 1 3 3       | 5 | column number
            0 1 1 2 3 | 0 1 0 1 3       | 5 | row number
            0 1 1 2 3 | 0 3 1 1 3       | 5 | block number
            0 1 1 2 3 | 3 1 1 1 3       | 5 | matrix number
            0 1 1 2 3 | -1 1 1 1 3      | 5 | indicator
            0 1 1 2 3 | 0 2 1 2 3       | 5 | diagonal
            1 1 1 1 1 | 0 1 1 2 3       | 6 | line 5
            1 1 1 1 1 | 0 1 2 1 4       | 6 | line 5
            1 -2.5    | 1               | 4 | expected 2 values of c
            1 -2.5    | 1,0 -2,5        | 4 | decimal point
            2 -2      | 2 0             | 3 | other than 0
            2 -2      | 2 1694498818    | 3 | too large
            """)
    void aFaultIsRefusedWithItsLineAndCause(String good, String bad, int line, String cause) {
        InvalidFileException refusal =
                assertThrows(InvalidFileException.class, () -> Texts.read(SMALL.replace(good + "\n", bad + "\n")));
        assertEquals(line, refusal.line());
        assertTrue(
                refusal.getMessage().startsWith("input, line " + line)
                        && refusal.getMessage().contains(cause),
                refusal.getMessage());
    }

    @Test
    void filesWithoutAProblemAreRefused() throws IOException {
        byte[] zipped = gzipped(SMALL.getBytes(StandardCharsets.UTF_8));
        refused("empty", () -> Texts.read("* only a comment\n"));
        refused("gzip", () -> Texts.read(Arrays.copyOf(zipped, zipped.length - 12)));
        refused("limit", () -> Texts.read("2000000000\n1\n3\n1 1 1\n"));
        refused("expected 90000000 values", () -> Texts.read("90000000\n1\n3\n1 1 1\n"));
        refused("not symmetric", () -> Texts.read("0\n1\n2\n{{1,2},{3,4}}\n"));
        refused("end inside matrix 1", () -> Texts.read("1\n1\n2\n1\n{{1,2},{2,4}}\n{{1,0},\n"));
    }

    private static void refused(String cause, org.junit.jupiter.api.function.Executable reading) {
        String message = assertThrows(InvalidFileException.class, reading).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void integerMarksAndSurplusValuesAreWarnedOf() throws IOException {
        SdpaFile file = Texts.read(SMALL.replace("1 -2.5", "1 -2.5 7") + "*INTEGER\n*1\n");
        assertEquals(SMALL, Texts.written(file.problem()));
        assertEquals(
                SMALL.replace("-2.5", "1"),
                Texts.written(Texts.read(SMALL.replace("1 -2.5", "1.0 1.0 1.0 1.0 1.0"))
                        .problem()));
        assertEquals(2, file.warnings().size());
        assertTrue(file.warnings().get(0).contains("line 4")
                && file.warnings().get(1).contains("relaxation"));
    }

    @Test
    void aHugeDeclaredOrderCostsNoMemory() throws IOException {
        Problem problem = Texts.read("1\n1\n99999999\n2\n0 1 77777777 77777777 3\n1 1 77777777 77777777 1\n")
                .problem();
        Solution solution = Solver.builder().memoryLimit(100_000).build().solve(problem);
        Texts.assertOptimal(6, solution);
        SolutionMatrix x = solution.value((MatrixVariable) problem.variables().get(0));
        assertEquals(2, x.get(77777776, 77777776), 1e-6);
        assertEquals(0, x.get(5, 5));
    }

    @Property(seed = "31", tries = 2000)
    void numbersAreReadAsTheJdkReadsThem(@ForAll long seed) {
        Random random = new Random(seed);
        String text = String.format(
                Locale.ROOT,
                "%." + random.nextInt(22) + (random.nextBoolean() ? "e" : "f"),
                random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30));
        assertEquals(Double.parseDouble(text), Decimals.parse(text), text);
    }

    @Property(seed = "32", tries = 5000)
    void aDamagedFileEndsInAProblemOrARefusal(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<String> samples = spellings().toList();
        StringBuilder text = new StringBuilder(samples.get(random.nextInt(samples.size())));
        String[] splinters = {
            "", "", "0", "-", "9999999", "1e99", ".", "\n", " ", "*", "{", "=", "x", "\0", ",", "\"", "e"
        };
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(3), splinters[random.nextInt(splinters.length)]);
        }
        byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
        if (random.nextInt(10) == 0) {
            bytes = gzipped(bytes);
            bytes[random.nextInt(bytes.length)] ^= (byte) random.nextInt(256);
        }
        String canonical;
        try {
            canonical = Texts.written(Texts.read(bytes).problem());
        } catch (InvalidFileException refusal) {
            assertTrue(refusal.getMessage().startsWith("input"));
            return;
        }
        assertEquals(canonical, Texts.written(Texts.read(canonical).problem()));
    }

    private static byte[] gzipped(byte[] plain) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(plain);
        }
        return bytes.toByteArray();
    }

    @Test
    void longNumbersAreRoundedAsTheJdkRoundsThem() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200_000; trial++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(70) - 35);
            // Half of them are ties between two doubles, cut short at some digit.
            BigDecimal exact = new BigDecimal(value)
                    .add(new BigDecimal(trial % 2 == 0 ? Math.ulp(value) / 2 : Math.ulp(value) * random.nextDouble()));
            BigDecimal rounded = exact.round(new MathContext(1 + random.nextInt(45)));
            String text = trial % 3 == 0 ? rounded.toPlainString() : rounded.toString();
            assertEquals(Double.parseDouble(text), Decimals.parse(text), text);
        }
    }
}
