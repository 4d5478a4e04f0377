package org.chordwise.distributed;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.chordwise.Method;

/** A member in a process of its own, linked directly to the members that it is given, which meets its fate in the third iteration's command of a given kind. */
final class Victim {

    private Victim() {}

    /** Returns once each of the members has a link to it. */
    static Process start(List<Transport> members, String kind, String fate) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Victim.class.getName(),
                kind,
                fate));
        members.forEach(member ->
                command.add(Integer.toString(member.switchboard.address().getPort())));
        Process victim = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertEquals("ready", victim.inputReader(StandardCharsets.UTF_8).readLine());
        return victim;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Transport member = Meshes.member(Secret.NONE, 1, sentence -> {});
        for (int k = 2; k < arguments.length; k++) {
            member.switchboard.dial(
                    new InetSocketAddress(InetAddress.getLoopbackAddress(), Integer.parseInt(arguments[k])));
        }
        ClusterTest.await(() -> member.links().size() == arguments.length - 2);
        member.links().forEach(Peer::speed); // an answer shows that the other side has the link too
        if (arguments[1].equals("call")) {
            System.out.println("ready");
            Meshes.solver(member, Method.COMPLETION)
                    .listener(progress -> {
                        if (progress.iteration() == 2) {
                            signalSelf("KILL");
                        }
                    })
                    .build()
                    .solve(Cycles.cut(101));
        }
        AtomicInteger iterations = new AtomicInteger();
        member.observer = kind -> {
            if (iterations.addAndGet(
                                    kind == Tag.Kind.ASSEMBLE || kind == Tag.Kind.GRAM || kind == Tag.Kind.SUBTREE
                                            ? 1
                                            : 0)
                            == 3
                    && kind.name().equals(arguments[0])) {
                meet(arguments[1]);
            }
        };
        System.out.println("ready");
        System.in.transferTo(OutputStream.nullOutputStream());
        Runtime.getRuntime().halt(0);
    }

    private static void meet(String fate) {
        if (fate.equals("hang")) {
            new CompletableFuture<Void>().join();
        }
        signalSelf(fate);
    }

    private static void signalSelf(String signal) {
        try {
            new ProcessBuilder(
                            "sh",
                            "-c",
                            "kill -" + signal + " " + ProcessHandle.current().pid())
                    .start()
                    .onExit()
                    .join();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
