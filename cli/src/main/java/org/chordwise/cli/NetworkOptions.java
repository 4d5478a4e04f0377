package org.chordwise.cli;

import java.util.ArrayList;
import java.util.List;
import org.chordwise.distributed.Cluster;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that place a member in a cluster. */
final class NetworkOptions {
    @Option(names = "--join", split = ",", paramLabel = "HOST:PORT", description = "Running members to join.")
    List<String> others = new ArrayList<>();

    @Option(
            names = "--interface",
            paramLabel = "ADDRESS",
            description =
                    "The one address of this machine to listen on. Default: 127.0.0.1. A cluster has no authentication or encryption, so name a private one.")
    String host = "127.0.0.1";

    @Option(names = "--port", paramLabel = "N", description = "The port to listen on. Default: a free one.")
    int port;

    @Option(
            names = "--cluster-name",
            paramLabel = "NAME",
            description = "Members of different names stay apart. Default: chordwise.")
    String name = "chordwise";

    Cluster.Builder builder(@Nullable Integer threads, @Nullable Double megabytes) {
        Cluster.Builder builder = Cluster.builder().name(name).listenOn(host, port);
        others.forEach(builder::join);
        if (threads != null) {
            builder.threads(threads);
        }
        if (megabytes != null) {
            builder.memoryLimit((long) (megabytes * 1e6));
        }
        return builder;
    }
}
