package org.chordwise.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import org.chordwise.InvalidInputException;

/** The option that ties a command's life to its parent's, which holds the other end of its standard input. */
final class Lifeline {
    private final Arguments arguments;
    private final Console console;
    private final boolean wanted;

    Lifeline(Arguments arguments, Console console) {
        this.arguments = arguments;
        this.console = console;
        wanted = arguments
                .under(Help.Section.LIMITS)
                .flag(
                        "--until-input-ends",
                        "Stop at once when standard input is closed, as it is when the parent dies.");
    }

    void hold() {
        hold(Main.NO_ANSWER);
    }

    /** Takes the exit code. */
    void hold(int code) {
        if (!wanted) {
            return;
        }
        if (arguments.readsStandardInput()) {
            throw new InvalidInputException("--until-input-ends cannot be used with a problem on standard input");
        }
        Thread watcher = new Thread(() -> haltWhenInputEnds(code), "chordwise-parent");
        watcher.setDaemon(true);
        watcher.start();
        Interrupts.atExit(watcher::interrupt);
    }

    /** A JVM that exits waits 0.3 s for a thread that is in a read. That of a channel can be interrupted. */
    private void haltWhenInputEnds(int code) {
        try (FileChannel input = new FileInputStream(FileDescriptor.in).getChannel()) {
            ByteBuffer ignored = ByteBuffer.allocate(256);
            while (input.read(ignored) >= 0) {
                ignored.clear();
            }
        } catch (ClosedByInterruptException e) {
            return;
        } catch (IOException e) {
            console.complain("standard input failed: " + e.getMessage());
        }
        Runtime.getRuntime().halt(code);
    }
}
