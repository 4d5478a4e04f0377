package org.chordwise.linalg.blas;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.Pointer;
import org.chordwise.natives.Natives;
import org.chordwise.natives.SeparateLibrary;

/** A BLAS that the host has loaded. On Linux it would take the calls that are meant for the bundled one. */
final class HostBlas {
    private HostBlas() {}

    /** The file of the first BLAS in the process, unless that is the bundled one or the host has told JavaCPP to use another. */
    static Optional<String> find() {
        if (!Loader.isLoadLibraries()
                || !Loader.getPlatform().startsWith("linux")
                || System.getProperty("org.bytedeco.openblas.load") != null
                || System.getProperty("org.bytedeco.openblas_nolapack.load") != null) {
            return Optional.empty();
        }
        long product = addressOf("dgemm_");
        return product == 0
                ? Optional.empty()
                : Optional.of(fileAt(product)).filter(file -> !file.contains("/org/bytedeco/openblas/"));
    }

    static boolean hasLapacke() {
        return addressOf("LAPACKE_dpotrf_work") != 0;
    }

    /** JavaCPP's search can deadlock with a thread that loads a library, so it only stands in for ours. */
    private static long addressOf(String function) {
        if (Natives.available()) {
            return SeparateLibrary.addressOf(function);
        }
        try {
            Pointer found = Loader.addressof(function);
            return found == null ? 0 : found.address();
        } catch (UnsatisfiedLinkError e) {
            return 0; // JavaCPP's own library is optional
        }
    }

    private static String fileAt(long address) {
        String unknown = "an unknown file";
        try {
            // A line is "from-to permissions offset device inode path".
            for (String line : Files.readAllLines(Path.of("/proc/self/maps"), StandardCharsets.ISO_8859_1)) {
                String[] fields = line.split("[- ]", 3);
                if (Long.compareUnsigned(address, Long.parseUnsignedLong(fields[1], 16)) < 0) {
                    return line.contains("/") ? line.substring(line.indexOf('/')) : unknown;
                }
            }
            return unknown;
        } catch (IOException e) {
            return unknown;
        }
    }
}
