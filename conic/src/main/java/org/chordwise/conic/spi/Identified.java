package org.chordwise.conic.spi;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Locale;
import org.chordwise.ReadLimits;
import org.chordwise.conic.ConicFormat;
import org.chordwise.conic.internal.cbf.Keyword;
import org.chordwise.conic.internal.mat.MatContainer;
import org.chordwise.spi.text.TextInput;

/** A stream whose format has been told from its start, and which can still be read whole. */
public final class Identified {
    private final ConicFormat format;
    private final InputStream stream;

    /** The source is left open. What is neither CBF nor a MAT file counts as SDPA, which has no mark of its own. */
    public Identified(InputStream source, String name, ReadLimits limits) throws IOException {
        Recording recording = new Recording(source);
        TextInput start = new TextInput(recording, name, limits);
        format =
                MatContainer.recognises(start) ? ConicFormat.SEDUMI : isCbf(start) ? ConicFormat.CBF : ConicFormat.SDPA;
        stream = new SequenceInputStream(new ByteArrayInputStream(recording.seen.toByteArray()), new LeftOpen(source));
    }

    public ConicFormat format() {
        return format;
    }

    /** All the bytes, from the first. */
    public InputStream stream() {
        return stream;
    }

    /** Whether VER is the first line that is no comment. Only where comments fill all that is seen does the name decide. */
    private static boolean isCbf(TextInput start) {
        String head = start.head();
        StringBuilder first = new StringBuilder();
        boolean inComment = false;
        for (int at = 0;
                at < head.length() && first.length() <= Keyword.VER.name().length();
                at++) {
            char c = head.charAt(at);
            boolean endsLine = c == '\n' || c == '\r';
            if (endsLine && !first.isEmpty()) {
                break;
            }
            inComment = c == '#' || (inComment && !endsLine);
            if (!inComment && !isSpace(c)) {
                first.append(c);
            }
        }
        if (first.isEmpty()) {
            String name = start.name().toLowerCase(Locale.ROOT);
            return name.endsWith(".cbf") || name.endsWith(".cbf.gz");
        }
        // One that starts wrongly is known by its sections, so that it gets a refusal in its own terms.
        return Keyword.of(first.toString()) == Keyword.VER
                || (head.contains("OBJSENSE") && (head.contains("\nVAR") || head.contains("\nPSDVAR")));
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || Character.isSpaceChar(c);
    }

    /** A sequence of streams closes each one that it has used up. */
    private static final class LeftOpen extends FilterInputStream {
        LeftOpen(InputStream in) {
            super(in);
        }

        @Override
        public void close() {}
    }

    private static final class Recording extends FilterInputStream {
        final ByteArrayOutputStream seen = new ByteArrayOutputStream();

        Recording(InputStream in) {
            super(in);
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] bytes, int from, int length) throws IOException {
            int count = in.read(bytes, from, length);
            seen.write(bytes, from, Math.max(0, count));
            return count;
        }
    }
}
