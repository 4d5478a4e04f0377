package org.chordwise.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.chordwise.InvalidInputException;
import org.chordwise.spi.text.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * The words after a command. The command takes its options from them, one call for each, which also writes its help.
 * It is used in place of a parsing library, whose start took half the time of a small solve.
 */
final class Arguments {
    private final String command;
    private final List<String> words;
    private final List<String> afterSeparator;
    private final boolean wantsHelp;
    private final List<String> operandLabels = new ArrayList<>();
    private final Help help = new Help();
    private Help.Section section = Help.Section.PROBLEM;

    Arguments(String command, List<String> given) {
        this.command = command;
        int separator = given.contains("--") ? given.indexOf("--") : given.size();
        wantsHelp = given.subList(0, separator).contains("--help")
                || given.subList(0, separator).contains("-h");
        words = new ArrayList<>(given.subList(0, wantsHelp ? 0 : separator));
        afterSeparator = given.subList(Math.min(separator + 1, given.size()), given.size());
    }

    /** Arguments in which no option is ever given. */
    static Arguments none() {
        return new Arguments("", List.of());
    }

    /** Puts the options that are taken from now on into a section of the help. */
    Arguments under(Help.Section next) {
        section = next;
        return this;
    }

    /** Declares the next operand, which {@link #operand} gives once the options have been taken. */
    void expect(String label, String description) {
        operandLabels.add(label);
        help.add(Help.Section.PROBLEM, label, description);
    }

    boolean flag(String name, String description) {
        help.add(section, name, description);
        return words.removeAll(List.of(name));
    }

    /** Each value of an option, given as "--name value" or "--name=value". */
    List<String> texts(String name, String label, String description) {
        help.add(section, name + " " + label, description);
        List<String> values = new ArrayList<>();
        for (int at = 0; at < words.size(); at++) {
            if (words.get(at).startsWith(name + "=")) {
                values.add(words.remove(at--).substring(name.length() + 1));
            } else if (words.get(at).equals(name)) {
                if (at + 1 == words.size() || words.get(at + 1).startsWith("--")) {
                    throw misuse(name + " needs a value");
                }
                values.add(words.remove(at + 1));
                words.remove(at--);
            }
        }
        return values;
    }

    @Nullable
    String text(String name, String label, String description) {
        List<String> values = texts(name, label, description);
        if (values.size() > 1) {
            throw misuse(name + " is given more than once");
        }
        return values.isEmpty() ? null : values.get(0);
    }

    @Nullable
    Path path(String name, String label, String description) {
        String text = text(name, label, description);
        return text == null ? null : Path.of(text);
    }

    @Nullable
    Double number(String name, String label, String description) {
        String text = text(name, label, description);
        if (text != null && Double.isNaN(Decimals.parse(text))) {
            throw misuse(name + " takes a number, not '" + text + "'");
        }
        return text == null ? null : Double.valueOf(Decimals.parse(text));
    }

    @Nullable
    Integer integer(String name, String label, String description) {
        String text = text(name, label, description);
        return text == null ? null : Integer.valueOf(integerOf(name, text));
    }

    int integerOf(String what, String text) {
        long value = longOf(what, text);
        if (value != (int) value) {
            throw misuse(what + " is too large: " + text);
        }
        return (int) value;
    }

    private long longOf(String what, String text) {
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException e) {
            throw misuse(what + " takes a whole number, not '" + text + "'");
        }
    }

    @Nullable
    Long count(String name, String description) {
        String text = text(name, "N", description);
        return text == null ? null : Long.valueOf(longOf(name, text));
    }

    long seed() {
        return Objects.requireNonNullElse(count("--seed", "The seed of the random numbers. Default: 1."), 1L);
    }

    /** An option that names a constant. The first is the default. */
    <E extends Enum<E>> E choice(String name, Class<E> type, String description) {
        String text = text(name, "NAME", description);
        return text == null ? type.getEnumConstants()[0] : Names.parse(type, name.substring(2), text);
    }

    /** Checks that only the operands are left. Returns false if the help was asked for, and has been printed instead. */
    boolean finish(CommandName name, PrintWriter out) {
        if (wantsHelp) {
            out.println(("Usage: chordwise " + command + " [OPTION...] " + String.join(" ", operandLabels)).strip());
            out.println(name.description);
            help.print(out);
            Help.printHeading("Example", out);
            out.println("    " + name.example());
            return false;
        }
        for (String word : words) {
            if (word.length() > 1 && word.startsWith("-") && !Character.isDigit(word.charAt(1))) {
                throw misuse("there is no option '" + word + "'");
            }
        }
        words.addAll(afterSeparator);
        if (words.size() != operandLabels.size()) {
            throw misuse(
                    words.size() < operandLabels.size()
                            ? operandLabels.get(words.size()) + " is missing"
                            : "'" + words.get(operandLabels.size()) + "' is one argument too many");
        }
        return true;
    }

    boolean readsStandardInput() {
        return words.contains("-");
    }

    String operand(int index) {
        return words.get(index);
    }

    private InvalidInputException misuse(String cause) {
        return new InvalidInputException(cause + " (see chordwise " + command + " --help)");
    }
}
