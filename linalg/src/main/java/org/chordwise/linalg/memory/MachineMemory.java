package org.chordwise.linalg.memory;

import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How much memory the machine, or the container, has left. */
final class MachineMemory {

    private MachineMemory() {}

    static long available() {
        long machine = number("/proc/meminfo", "MemAvailable:");
        if (machine == Long.MAX_VALUE) {
            return ManagementFactory.getOperatingSystemMXBean()
                            instanceof com.sun.management.OperatingSystemMXBean system
                    ? system.getTotalMemorySize()
                    : machine;
        }
        long container = Math.min(
                number("/sys/fs/cgroup/memory.max", ""), number("/sys/fs/cgroup/memory/memory.limit_in_bytes", ""));
        return Math.min(1024 * machine, container);
    }

    /** The number after a label in a file of the kernel's, or the largest long where there is none. */
    private static long number(String file, String label) {
        try (InputStream in = new java.io.FileInputStream(file)) {
            String text = new String(in.readAllBytes(), StandardCharsets.US_ASCII);
            Matcher matcher = Pattern.compile(label + "\\s*(\\d+)").matcher(text);
            return matcher.find() ? Long.parseLong(matcher.group(1)) : Long.MAX_VALUE;
        } catch (IOException | NumberFormatException e) {
            return Long.MAX_VALUE;
        }
    }
}
