package org.chordwise.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Runs the command line, in this process or as another. */
final class Commands {
    /** What a command printed, and its exit code. */
    record Result(int code, String out, String err) {
        JsonObject json() {
            return JsonParser.parseString(out).getAsJsonObject();
        }

        double number(String key) {
            return json().get(key).getAsDouble();
        }

        String text(String key) {
            return json().get(key).getAsString();
        }
    }

    /** max 2 X01 with a unit diagonal: the optimum is 2. */
    static final String PAIR = "2\n1\n2\n1 1\n0 1 1 2 1\n1 1 1 1 1\n2 1 2 2 1\n";

    /** Also 2 X01 = 4. */
    static final String INFEASIBLE = "3\n1\n2\n1 1 4\n0 1 1 2 1\n1 1 1 1 1\n2 1 2 2 1\n3 1 1 2 1\n";

    /** X11 is left free. */
    static final String UNBOUNDED = "1\n1\n2\n1\n0 1 2 2 1\n0 1 1 2 1\n1 1 1 1 1\n";

    private Commands() {}

    static Result run(String input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, err);
        int code = Main.run(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new), console);
        return new Result(code, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    static List<String> java() {
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
    }

    static ProcessBuilder process(Object... arguments) {
        return new ProcessBuilder(
                Stream.concat(java().stream(), Arrays.stream(arguments).map(String::valueOf))
                        .toList());
    }

    static Result finish(Process process) throws IOException, InterruptedException {
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Result(process.waitFor(), out, err);
    }
}
