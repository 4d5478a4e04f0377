package org.chordwise.server.settings;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that a server is started with. Sizes are in bytes. */
public record Settings(
        Path data,
        Network network,
        Limits limits,
        Machine machine,
        Solver solver,
        @Nullable Mail mail) {
    /**
     * Where the server listens.
     *
     * @param url the address that users open, where it is not the one listened on
     */
    public record Network(
            String host,
            int port,
            @Nullable URI url,
            @Nullable Tls tls) {}

    /** Two PEM files. */
    public record Tls(Path certificate, Path key) {}

    /** What one user may take. */
    public record Limits(
            long uploadBytes, long unpackedBytes, long storageBytes, int requestsPerMinute, double jobSeconds) {}

    /** What all jobs share. */
    public record Machine(long memoryBytes, int cores, int jobsAtOnce) {}

    /**
     * The command line that does the work.
     *
     * @param command the words that start it
     * @param cluster the options that join a cluster, or none
     * @param methods the values of its option --method, and likewise for the other two lists
     */
    public record Solver(
            List<String> command,
            List<String> cluster,
            List<String> methods,
            List<String> precisions,
            List<String> formats) {
        public boolean hasCluster() {
            return !cluster.isEmpty();
        }
    }

    /** An SMTP server, as smtp://USER@HOST:PORT or smtps://USER@HOST:PORT, and the sender's address. */
    public record Mail(URI server, String from) {
        /** The environment variable with the password, which a command line would show to every user of the machine. */
        public static final String PASSWORD_VARIABLE = "CHORDWISE_SMTP_PASSWORD";
    }

    /** Returns the most members that a job may ask for. Without a cluster, each is a process with a core of its own. */
    public int mostMembers() {
        return solver.hasCluster() ? 64 : machine.cores();
    }
}
