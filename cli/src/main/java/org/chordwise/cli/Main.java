package org.chordwise.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.chordwise.ProblemTooLargeException;
import org.chordwise.distributed.ClusterException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The entry point. Exit code 0 is an answer, 1 a stop without one, and 2 bad input or usage. */
public final class Main {
    static final int ANSWER = 0;
    static final int NO_ANSWER = 1;
    static final int BAD_INPUT = 2;

    private Main() {}

    public static void main(String[] arguments) {
        NativeStart.begin(arguments);
        System.setProperty("java.util.logging.SimpleFormatter.format", "chordwise: %5$s%n");
        System.setProperty("hazelcast.logging.type", "none"); // for what it logs before it has a configuration
        Interrupts.runAndExit(
                () -> run(arguments, new Console(System.in, new FileOutputStream(FileDescriptor.out), System.err)));
    }

    static int run(String[] arguments, Console console) {
        String first = arguments.length == 0 ? "" : arguments[0];
        List<String> rest = Arrays.asList(arguments).subList(Math.min(1, arguments.length), arguments.length);
        try {
            int code = switch (first) {
                case "sdpa" -> new SdpaStandIn(console).run(rest);
                case "csdp" -> new CsdpStandIn(console).run(rest);
                default -> commandLine(first, console).execute(arguments);
            };
            if (console.out.checkError() && code == ANSWER) {
                console.complain("standard output could not be written");
                return NO_ANSWER;
            }
            return code;
        } catch (IOException | RuntimeException e) {
            return refuse(e, console);
        } catch (OutOfMemoryError e) {
            console.complain("out of memory (" + e.getMessage()
                    + "); a larger heap can be set with CHORDWISE_JAVA_OPTIONS=-Xmx...");
            return NO_ANSWER;
        } finally {
            console.flush();
        }
    }

    private static CommandLine commandLine(String wanted, Console console) {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("solve", () -> new SolveCommand(console));
        commands.put("maxcut", () -> new GraphCommands.MaxCutCommand(console));
        commands.put("theta", () -> new GraphCommands.ThetaCommand(console));
        commands.put("bisect", () -> new GraphCommands.BisectCommand(console));
        commands.put("partition", () -> new GraphCommands.PartitionCommand(console));
        commands.put("inspect", () -> new InspectCommand(console));
        commands.put("generate", () -> new GenerateCommand(console));
        commands.put("member", () -> new MemberCommand(console));
        CommandSpec root = CommandSpec.create().name("chordwise").version("chordwise " + version());
        root.usageMessage()
                .description("Solves semidefinite programs.")
                .footer("  sdpa, csdp  Stand in for those programs, with their arguments and output.");
        CommandLine line = new CommandLine(root);
        // Reading a command's annotations is slow, so only the one that runs is read.
        commands.forEach((name, command) -> {
            if (name.equals(wanted) || !commands.containsKey(wanted)) {
                line.addSubcommand(name, command.get());
            }
        });
        root.mixinStandardHelpOptions(!commands.containsKey(wanted));
        return line.setExpandAtFiles(false)
                .setOut(console.out)
                .setErr(console.err)
                .setParameterExceptionHandler((e, arguments) -> {
                    console.complain(e.getMessage() + " (see "
                            + e.getCommandLine().getCommandSpec().qualifiedName() + " --help)");
                    return BAD_INPUT;
                })
                .setExecutionExceptionHandler((e, command, parsed) -> refuse(e, console));
    }

    static String version() {
        return Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "unreleased");
    }

    /** One message for what the user can mend, and a stack trace for a fault of the program. */
    private static int refuse(Exception e, Console console) {
        if (e instanceof IOException
                || e instanceof UncheckedIOException
                || e instanceof IllegalArgumentException
                || e instanceof ProblemTooLargeException
                || e instanceof ClusterException) {
            console.complain(String.valueOf(e.getMessage()));
            return BAD_INPUT;
        }
        e.printStackTrace(console.err);
        return NO_ANSWER;
    }
}
