package org.chordwise.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.chordwise.InvalidInputException;
import org.chordwise.ProblemTooLargeException;
import org.chordwise.distributed.ClusterException;

/** The entry point. Exit code 0 is an answer, 1 a stop without one, and 2 bad input or usage. */
public final class Main {
    static final int ANSWER = 0;
    static final int NO_ANSWER = 1;
    static final int BAD_INPUT = 2;

    private Main() {}

    public static void main(String[] arguments) throws IOException {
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
                case "-V", "--version" -> printVersion(console);
                case "-h", "--help" -> printHelp(List.of(), console);
                case "help" -> printHelp(rest, console);
                default -> execute(first, rest, console);
            };
            if (console.out.checkError() && code == ANSWER) {
                console.complain("standard output could not be written");
                return NO_ANSWER;
            }
            return code;
        } catch (InterruptedIOException e) {
            console.complain(String.valueOf(e.getMessage()));
            return NO_ANSWER;
        } catch (IOException | RuntimeException e) {
            return refuse(e, console);
        } catch (UnsatisfiedLinkError e) {
            console.complain(String.valueOf(e.getMessage()));
            return NO_ANSWER;
        } catch (OutOfMemoryError e) {
            console.complain("out of memory (" + e.getMessage()
                    + "); a larger heap can be set with CHORDWISE_JAVA_OPTIONS=-Xmx...");
            return NO_ANSWER;
        } finally {
            console.flush();
        }
    }

    private static int execute(String word, List<String> rest, Console console) throws IOException {
        CommandName name = Names.parse(CommandName.class, "command", word);
        Arguments arguments = new Arguments(word, rest);
        Command command = switch (name) {
            case SOLVE -> new SolveCommand(arguments, console);
            case MAXCUT -> GraphCommands.maxCut(arguments, console);
            case THETA -> GraphCommands.theta(arguments, console);
            case BISECT -> GraphCommands.bisect(arguments, console);
            case PARTITION -> GraphCommands.partition(arguments, console);
            case QUBO -> new QuboCommand(arguments, console);
            case INSPECT -> new InspectCommand(arguments, console);
            case CONVERT -> new ConvertCommand(arguments, console);
            case GENERATE -> new GenerateCommand(arguments, console);
            case CLUSTER -> new ClusterCommand(arguments, console);
            case SERVE -> new ServeCommand(arguments, console);
            case MEMBER -> new MemberCommand(arguments, console);
        };
        return arguments.finish(name, console.out) ? command.run() : ANSWER;
    }

    /** The overview, or the help of the command that is named. */
    private static int printHelp(List<String> named, Console console) throws IOException {
        String command = named.isEmpty() ? "help" : named.get(0);
        switch (command) {
            case "help", "-h", "--help" -> CommandName.printOverview(console.out);
            case "sdpa" -> console.out.println(SdpaStandIn.USAGE);
            case "csdp" -> console.out.println(CsdpStandIn.USAGE_LINE);
            default -> execute(command, List.of("--help"), console);
        }
        return ANSWER;
    }

    private static int printVersion(Console console) {
        console.out.println("chordwise " + version());
        return ANSWER;
    }

    static String version() {
        return Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "unreleased");
    }

    /** One message for what the user can mend, and a stack trace for a fault of the program. */
    private static int refuse(Exception e, Console console) {
        if (e instanceof IOException
                || e instanceof UncheckedIOException
                || e instanceof InvalidInputException
                || e instanceof InvalidPathException
                || e instanceof ProblemTooLargeException
                || e instanceof ClusterException) {
            console.complain(String.valueOf(e.getMessage()));
            for (Throwable further : e.getSuppressed()) {
                console.complain(String.valueOf(further.getMessage()));
            }
            return BAD_INPUT;
        }
        e.printStackTrace(console.err);
        return NO_ANSWER;
    }
}
