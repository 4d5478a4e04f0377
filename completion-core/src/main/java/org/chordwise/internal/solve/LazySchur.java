package org.chordwise.internal.solve;

import java.util.function.Supplier;
import org.chordwise.internal.schur.SchurSystem;
import org.jspecify.annotations.Nullable;

/** A Schur system that is made when it is first needed, and can give its memory back between iterations. */
final class LazySchur implements Supplier<SchurSystem>, AutoCloseable {
    private final Supplier<SchurSystem> factory;
    private @Nullable SchurSystem system;

    LazySchur(Supplier<SchurSystem> factory) {
        this.factory = factory;
    }

    @Override
    public SchurSystem get() {
        system = system == null ? factory.get() : system;
        return system;
    }

    @Override
    public void close() {
        if (system != null) {
            system.close();
            system = null;
        }
    }
}
