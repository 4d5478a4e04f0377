package org.chordwise.relaxations.internal.read;

import java.util.ArrayList;
import java.util.List;
import org.chordwise.InvalidFileException;

/** Splits the lines of a table at one delimiter. Cells may be quoted as in RFC 4180, but do not span lines. */
final class Cells {
    private final Text text;

    /** A space stands for any run of spaces. */
    private final char delimiter;

    /** Takes the first of tab, semicolon and comma that the first row has outside quotes, or else spaces. */
    Cells(Text text, int firstRow) {
        this.text = text;
        String bare = text.line(firstRow).strip().replaceAll("\"[^\"]*\"", "");
        delimiter = (char)
                "\t;,".chars().filter(c -> bare.indexOf(c) >= 0).findFirst().orElse(' ');
    }

    /** The next row. Among the rows, a line that starts with # or % but has the delimiter is data: a name may start so. */
    int next(int from) {
        int index = from;
        while (index < text.size()
                && (text.lead(index) == ' '
                        || (text.isComment(index)
                                && (delimiter == ' ' || text.line(index).indexOf(delimiter) < 0)))) {
            index++;
        }
        return index;
    }

    List<String> of(int index) throws InvalidFileException {
        String line = delimiter == ' ' ? text.line(index).replace('\t', ' ').strip() : text.line(index);
        List<String> cells = new ArrayList<>();
        for (int at = 0; at <= line.length(); at++) {
            while (at < line.length() && line.charAt(at) == ' ') {
                at++;
            }
            StringBuilder quoted = new StringBuilder();
            int from = at < line.length() && line.charAt(at) == '"' ? readQuoted(index, line, at + 1, quoted) : at;
            int end = line.indexOf(delimiter, from) < 0 ? line.length() : line.indexOf(delimiter, from);
            String rest = line.substring(from, end).strip();
            if (from > at && !rest.isEmpty()) {
                throw text.error(index, "a closing quote is followed by " + Text.quoted(rest));
            }
            cells.add(quoted + rest);
            at = end;
        }
        return cells;
    }

    /** Returns where the closing quote ends. */
    private int readQuoted(int index, String line, int from, StringBuilder cell) throws InvalidFileException {
        for (int at = from; at < line.length(); at++) {
            if (line.charAt(at) == '"' && !line.startsWith("\"", ++at)) {
                return at;
            }
            cell.append(line.charAt(at));
        }
        throw text.error(index, "a quote is not closed on its line");
    }
}
