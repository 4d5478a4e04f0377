package org.chordwise.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.chordwise.InvalidInputException;
import org.chordwise.server.Server;
import org.jspecify.annotations.Nullable;

/** The online solver. Only this command has the server's jars on its class path. */
final class ServeCommand implements Command {
    private final Console console;
    private final ServeOptions options;
    private final @Nullable Path backup;
    private final @Nullable String forgetfulUser;
    private final Lifeline lifeline;

    ServeCommand(Arguments arguments, Console console) {
        this.console = console;
        options = new ServeOptions(arguments);
        lifeline = new Lifeline(arguments, console);
        backup = arguments
                .under(Help.Section.UPKEEP)
                .path(
                        "--backup",
                        "FOLDER",
                        "Copy the data into this new folder, and stop. A server may be running meanwhile.");
        forgetfulUser = arguments.text("--reset-password", "USER", "Print a new password for this user, and stop.");
    }

    @Override
    public int run() throws IOException {
        if (backup != null && forgetfulUser != null) {
            throw new InvalidInputException("--backup and --reset-password cannot be used together");
        }
        if (backup != null) {
            Server.backUp(options.data, backup);
        } else if (forgetfulUser != null) {
            console.out.println(Server.resetPassword(options.data, forgetfulUser));
        } else {
            serve();
        }
        return Main.ANSWER;
    }

    private void serve() throws IOException {
        lifeline.hold();
        try (Server server = new Server(options.settings())) {
            CompletableFuture<Void> signal = Interrupts.nextSignal();
            if (server.isExposed()) {
                console.warn(
                        "passwords will cross the network unencrypted. Give --certificate and --key, unless a proxy adds TLS");
            }
            server.setupLink()
                    .ifPresent(link -> console.out.println("to make the administrator's account, open " + link));
            console.out.println("listening on " + server.address() + ", with its data in " + options.data);
            signal.join();
        }
    }
}
