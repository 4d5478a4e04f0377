package org.chordwise.distributed;

import com.hazelcast.config.Config;
import com.hazelcast.core.HazelcastInstance;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chordwise.InvalidInputException;
import org.chordwise.Members;
import org.chordwise.Solver;
import org.jspecify.annotations.Nullable;

/**
 * This process's member of a Hazelcast cluster. While it is open it works for any member's solves, and a solver that is
 * given it spreads its own over all the members.
 *
 * <p>Hazelcast tells the members of each other. A solve's messages go over connections of their own, to each member's data port. Without
 * a {@linkplain Builder#secret secret}, anyone who reaches those ports can read a problem and change its answer.
 */
public final class Cluster implements AutoCloseable {
    private static final long POLL_MILLIS = 20;

    /** How long a new member waits for its links to those that are there. One that is frozen, or a stranger, never gives one. */
    private static final Duration LINKING = Duration.ofSeconds(3);

    /** Parts of one cluster merge well within this, so a member that listens and is still apart then has turned this one away. */
    private static final Duration MERGING = Duration.ofSeconds(10);

    private final Transport transport;
    private final Discovery discovery;

    /** Null where the instance is the user's. */
    private final @Nullable Reunion reunion;

    Cluster(Discovery discovery, @Nullable Reunion reunion) {
        transport = discovery.transport;
        this.discovery = discovery;
        this.reunion = reunion;
    }

    /** Returns a builder with the defaults: loopback, a free port, and no other member to join. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Adds to a configuration of the user's what Chordwise needs, and changes nothing else.
     *
     * @return the same configuration
     */
    public static Config prepare(Config config) {
        return MemberConfig.prepare(config);
    }

    /**
     * Returns the members, for {@link org.chordwise.Solver.Builder#members}, with the ways of sharing left to the
     * solver.
     */
    public Members members() {
        return members(Rows.AUTO, PrimalDirection.AUTO);
    }

    /** Returns the members, with the given ways of sharing. */
    public Members members(Rows rows, PrimalDirection direction) {
        return new ClusterMembers(
                transport, Objects.requireNonNull(rows, "rows"), Objects.requireNonNull(direction, "direction"));
    }

    /** Returns the "host:port" at which others can join. */
    public String address() {
        return transport.status().address();
    }

    /** Returns the state of each member that takes work, this one first if it does. */
    public List<MemberStatus> status() {
        return Stream.concat(
                        Stream.of(transport.status()).filter(own -> transport.settings.works()),
                        transport.workers().stream().map(Peer::status))
                .toList();
    }

    /**
     * Waits until there are so many members that take work, this one included if it does.
     *
     * @throws ClusterException if they have not joined within the limit, or in 10 s if every address to join listens and has not
     *     taken this member in. It names the addresses that are at fault
     * @throws InterruptedException if the thread is interrupted
     */
    public void awaitMembers(int count, Duration limit) throws InterruptedException {
        Instant start = Instant.now();
        boolean refused = isTurnedAway();
        for (; workers() < count; Thread.sleep(POLL_MILLIS)) {
            Duration waited = Duration.between(start, Instant.now());
            refused &= transport.links().isEmpty();
            if (waited.compareTo(limit) > 0 || (refused && waited.compareTo(MERGING) > 0)) {
                List<String> sentences =
                        new ArrayList<>(List.of("Only " + workers() + " of " + count + " members of the cluster '"
                                + transport.settings.name() + "' joined in " + waited.toSeconds() + " s"));
                sentences.addAll(faultsOfSeeds());
                sentences.addAll(transport.troubles());
                throw new ClusterException(String.join(". ", sentences));
            }
        }
    }

    private boolean isTurnedAway() {
        List<String> seeds = transport.settings.seeds();
        return reunion != null
                && !seeds.isEmpty()
                && seeds.stream().noneMatch(reunion::isMember)
                && Seeds.listening(seeds).equals(seeds);
    }

    private int workers() {
        return transport.workers().size() + (transport.settings.works() ? 1 : 0);
    }

    List<String> faultsOfSeeds() {
        return transport.settings.seeds().stream()
                .filter(seed -> reunion != null && !reunion.isMember(seed))
                .map(seed -> Seeds.faultOf(seed).orElse(Seeds.refusal(seed, transport.settings.name())))
                .toList();
    }

    Cluster linked() {
        Instant end = Instant.now().plus(LINKING);
        while (!discovery.unlinked().isEmpty()
                && Instant.now().isBefore(end)
                && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
        }
        return this;
    }

    HazelcastInstance instance() {
        return discovery.instance;
    }

    Transport transport() {
        return transport;
    }

    /** Frees what this member holds for others, and leaves the cluster unless the instance is the user's. */
    @Override
    public void close() {
        transport.close();
        discovery.close();
        if (reunion != null && instance().getLifecycleService().isRunning()) {
            instance().getLifecycleService().terminate();
        }
    }

    @Override
    public String toString() {
        return transport.isClosed()
                ? "Cluster[closed]"
                : "Cluster[" + address() + ", " + members().size() + " members]";
    }

    /**
     * Collects the settings of a member. Each setter returns this builder, and throws {@link InvalidInputException} for
     * a value that is out of range.
     */
    public static final class Builder {
        private String name = "chordwise";
        private String host = "127.0.0.1";
        private int port;
        private final List<String> others = new ArrayList<>();
        private int threads = Runtime.getRuntime().availableProcessors();
        private long memoryLimit;
        private Duration patience = Duration.ofSeconds(30);

        private int dataPort = Joining.DEFAULT_DATA_PORT;
        private Secret secret = Secret.NONE;
        private boolean works = true;
        private boolean warmsUp;
        private Consumer<String> listener =
                sentence -> System.getLogger("org.chordwise").log(System.Logger.Level.DEBUG, sentence);

        private Builder() {}

        /** The name of the cluster, "chordwise" by default. Members of different names stay apart. */
        public Builder name(String name) {
            require(!name.isBlank(), "The name of a cluster must not be blank");
            this.name = name;
            return this;
        }

        /** The one interface of this machine to listen on, and the port, or 0 for a free one. */
        public Builder listenOn(String host, int port) {
            require(port >= 0 && port <= 0xffff, "A port is from 0 to 65535, not " + port);
            this.host = Objects.requireNonNull(host, "host");
            this.port = port;
            return this;
        }

        /**
         * The port on which the messages of solves arrive, or 0 for a free one. By default it is 100 above the port that was named, and a
         * free one if none was, or if that one is taken.
         */
        public Builder dataPort(int port) {
            require(port >= 0 && port <= 0xffff, "A port is from 0 to 65535, not " + port);
            dataPort = port;
            return this;
        }

        /**
         * The secret that all members share: at least 16 bytes, which should be random. Messages are then encrypted and authenticated,
         * and a member without it gets no work and no data.
         */
        public Builder secret(byte[] secret) {
            require(
                    secret.length >= Secret.LEAST_BYTES,
                    "A cluster's secret must have at least " + Secret.LEAST_BYTES + " bytes, and has " + secret.length);
            this.secret = new Secret(secret);
            return this;
        }

        /** Whether this member works for the solves of others, as by default. One that does not can still solve, and ask for the status. */
        public Builder works(boolean works) {
            this.works = works;
            return this;
        }

        /**
         * Whether this member runs a few small solves before it joins, which takes some seconds. Others then do not wait while Java loads and
         * compiles its code. By default it does not.
         */
        public Builder warmUp(boolean warmsUp) {
            this.warmsUp = warmsUp;
            return this;
        }

        /** Hears a sentence, on any thread, whenever a member comes, goes or cannot be reached. By default they are logged, at DEBUG. */
        public Builder listener(Consumer<String> listener) {
            this.listener = Objects.requireNonNull(listener, "listener");
            return this;
        }

        /** A member to join, as "host:port", now or whenever it starts. It may be called again with further ones. */
        public Builder join(String address) {
            Matcher parts =
                    Pattern.compile("(?:[\\w.-]+|\\[[\\da-fA-F:]+]):(\\d{1,5})").matcher(address);
            require(
                    parts.matches() && Integer.parseInt(parts.group(1)) <= 0xffff,
                    "A member's address is host:port, not '" + address + "'");
            others.add(address);
            return this;
        }

        /** The threads with which this member works for each solve of another. By default, one for each core. */
        public Builder threads(int threads) {
            Solver.builder().threads(threads); // checks it
            this.threads = threads;
            return this;
        }

        /** The bytes that this member's share of another's solve may need. By default, what is available. */
        public Builder memoryLimit(long bytes) {
            require(bytes > 0, "The memory limit must be positive");
            memoryLimit = bytes;
            return this;
        }

        /** How long a member may be silent before the others go on without it, 30 s by default. */
        public Builder patience(Duration patience) {
            require(patience.toSeconds() >= 2 && patience.toDays() < 1, "The patience must be from 2 s to a day");
            this.patience = patience;
            return this;
        }

        /**
         * Starts a member with a safe configuration: one interface, no discovery, and no Java serialization.
         *
         * @return the running member, which the caller must close
         * @throws ClusterException if it cannot listen, or cannot join
         */
        public Cluster start() {
            return joining(name, others).start(host, patience);
        }

        /**
         * Works on an instance of the user's, whose configuration went through {@link Cluster#prepare}. Its network
         * settings stay the user's, so the name and the addresses of this builder are not used.
         *
         * @return the member, whose closing leaves the instance running
         */
        public Cluster attach(HazelcastInstance instance) {
            return joining(instance.getConfig().getClusterName(), List.of()).attach(instance);
        }

        @Override
        public String toString() {
            return "Cluster.Builder[" + name + ", on " + host + ":" + port + ", joining " + others + "]";
        }

        private Joining joining(String cluster, List<String> seeds) {
            MemberSettings settings = new MemberSettings(
                    cluster,
                    secret,
                    threads,
                    memoryLimit,
                    (double) patience.toSeconds(),
                    works,
                    List.copyOf(seeds),
                    listener);
            return new Joining(settings, port, dataPort, warmsUp);
        }

        private static void require(boolean condition, String message) {
            if (!condition) {
                throw new InvalidInputException(message);
            }
        }
    }
}
