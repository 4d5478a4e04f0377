package org.chordwise.distributed;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a member may use of its machine. Slurm and taskset bind processes to cores, so members of one machine need not share any.
 *
 * @param numbers the cores that it is bound to, or none where that is not known
 * @param count how many it can keep busy, which a container's quota may hold below those
 */
record Cores(Set<Integer> numbers, int count, int threads) {
    private static final String MASK = "Cpus_allowed:";

    /** The cores that this process is bound to. Only Linux tells. */
    static Set<Integer> ownNumbers() {
        try {
            return numbersIn(Files.readString(Path.of("/proc/self/status"), StandardCharsets.ISO_8859_1));
        } catch (IOException e) {
            return Set.of();
        }
    }

    /** Takes Linux's status of a process, whose mask is in hexadecimal words with commas between them. */
    static Set<Integer> numbersIn(String status) {
        BigInteger mask = status.lines()
                .filter(line -> line.startsWith(MASK))
                .map(line -> line.substring(MASK.length()).strip().replace(",", ""))
                .filter(digits -> digits.matches("\\p{XDigit}+"))
                .map(digits -> new BigInteger(digits, 16))
                .findFirst()
                .orElse(BigInteger.ZERO);
        return IntStream.range(0, mask.bitLength())
                .filter(mask::testBit)
                .boxed()
                .collect(Collectors.toUnmodifiableSet());
    }

    /** The threads that can run at once, of the members of one machine. Those with the same cores are taken to share one quota. */
    static int busyAtOnce(List<Cores> members) {
        Map<Set<Integer>, Cores> alike = new HashMap<>();
        Set<Integer> all = new HashSet<>();
        int most = 0;
        for (Cores member : members) {
            alike.merge(
                    member.numbers,
                    member,
                    (a, b) -> new Cores(a.numbers, Math.max(a.count, b.count), a.threads + b.threads));
            all.addAll(member.numbers);
            most = Math.max(most, member.count);
        }
        int wanted = alike.values().stream()
                .mapToInt(group -> Math.min(group.threads, group.count))
                .sum();
        return Math.min(wanted, Math.max(most, all.size()));
    }
}
