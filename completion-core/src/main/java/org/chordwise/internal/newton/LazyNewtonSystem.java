package org.chordwise.internal.newton;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A Newton system that is made when it is first needed, and can give its memory back between iterations. */
public final class LazyNewtonSystem implements Supplier<NewtonSystem>, AutoCloseable {
    private final Supplier<NewtonSystem> factory;
    private @Nullable NewtonSystem system;

    public LazyNewtonSystem(Supplier<NewtonSystem> factory) {
        this.factory = factory;
    }

    @Override
    public NewtonSystem get() {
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
