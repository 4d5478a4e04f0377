package org.chordwise.linalg.blas;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas;
import org.bytedeco.openblas.global.openblas_nolapack;
import org.chordwise.natives.ListedLibraries;
import org.chordwise.natives.LoadFaults;
import org.chordwise.natives.Natives;
import org.chordwise.natives.SeparateLibrary;
import org.jspecify.annotations.Nullable;

/** Loads OpenBLAS, once. Java threads share out the work, so it is set to one thread of its own. */
final class OpenBlas {
    private static final List<String> PLATFORMS =
            List.of("linux-x86_64", "linux-arm64", "macosx-x86_64", "macosx-arm64", "windows-x86_64");

    /** What OpenBLAS needs on Linux, in order. Not every platform has each. */
    private static final List<String> DEPENDENCIES = List.of("libgcc_s.so.1", "libquadmath.so.0", "libgfortran.so.5");

    /** The bundled library, where it has to be kept apart from the host's. */
    private static @Nullable SeparateLibrary separate;

    /** It is kept and not thrown, since a class that fails to initialise tells only its first caller why. */
    private static final @Nullable String FAULT = load();

    private OpenBlas() {}

    static void require() {
        if (FAULT != null) {
            throw new UnsatisfiedLinkError("OpenBLAS cannot be loaded: " + FAULT);
        }
    }

    static void serve(String library) {
        if (separate != null) {
            separate.serve(library);
        }
    }

    private static @Nullable String load() {
        ListedLibraries.load();
        try {
            Optional<String> hosts = HostBlas.find();
            if (hosts.isPresent() && isBundled() && Natives.available()) {
                separate = loadSeparately();
            } else if (hosts.isPresent() && isBundled() && !HostBlas.hasLapacke()) {
                return "this process has loaded another BLAS, " + hosts.get() + ", which lacks LAPACKE; to keep the two"
                        + " apart, Chordwise needs its own native code, from org.chordwise:chordwise-platform";
            } else {
                loadAsUsual();
            }
            return null;
        } catch (LinkageError | IOException e) {
            return isBundled() ? LoadFaults.explain(e) : LoadFaults.missing("org.bytedeco:openblas", PLATFORMS);
        }
    }

    private static void loadAsUsual() {
        Loader.load(openblas.class);
        if (!BlasPermit.NO_THREADS) {
            openblas_nolapack.blas_set_num_threads(1);
        }
    }

    private static SeparateLibrary loadSeparately() throws IOException {
        List<File> dependencies = new ArrayList<>();
        for (String name : DEPENDENCIES) {
            Optional.ofNullable(Loader.cacheResource(openblas.class, "/" + folder() + name))
                    .ifPresent(dependencies::add);
        }
        // JavaCPP loads the library under a second name too. That copy would call the host's while it starts its
        // threads.
        URL bundled = Loader.findResource(openblas.class, "/" + folder() + "libopenblas.so.0");
        SeparateLibrary library = openWithOneThread(bundled, dependencies);
        var unused = openWithOneThread(new URL(bundled + "#libopenblas_nolapack.so.0"), List.of());
        library.serve(Loader.load(openblas_nolapack.class));
        library.serve(Loader.load(openblas.class));
        return library;
    }

    private static SeparateLibrary openWithOneThread(URL resource, List<File> dependencies) throws IOException {
        SeparateLibrary library = new SeparateLibrary(Loader.cacheResource(resource), dependencies);
        library.set("openblas_set_num_threads", 1);
        return library;
    }

    private static boolean isBundled() {
        return openblas.class.getClassLoader().getResource(folder() + System.mapLibraryName("jniopenblas")) != null;
    }

    private static String folder() {
        return "org/bytedeco/openblas/" + Loader.Detector.getPlatform() + "/";
    }
}
