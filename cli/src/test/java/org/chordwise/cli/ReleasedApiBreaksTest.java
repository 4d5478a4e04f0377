package org.chordwise.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The comparison of two APIs fails on each kind of break, and not on an addition. */
class ReleasedApiBreaksTest {
    public static class Plain {
        public void take(List<String> names) {}
    }

    public static class Grown implements Cloneable {
        public void take(List<String> names) {}

        public void take(int... counts) {}
    }

    public static class Hidden {
        void take(List<String> names) {}
    }

    public static class Retyped {
        public void take(List<Integer> names) {}
    }

    public static class Throwing {
        public void take(List<String> names) throws IOException {}
    }

    public static class MadeStatic {
        public static void take(List<String> names) {}
    }

    public static final class MadeFinal {
        public void take(List<String> names) {}
    }

    public abstract static class MadeAbstract {
        public void take(List<String> names) {}
    }

    public interface Callback {
        void call();
    }

    public interface WithDefault extends Callback {
        default void reset() {}
    }

    public interface WithAbstract extends Callback {
        void reset();
    }

    public enum Two {
        A,
        B
    }

    public enum Appended {
        A,
        B,
        C
    }

    public enum Swapped {
        B,
        A
    }

    @Test
    void additionsBreakNothing() {
        assertEquals(List.of(), breaks(Plain.class, Grown.class));
        assertEquals(List.of(), breaks(Callback.class, WithDefault.class));
        assertEquals(List.of(), breaks(Two.class, Appended.class));
    }

    @Test
    void aChangedMethodIsABreak() {
        for (Class<?> changed : List.of(Hidden.class, Retyped.class, Throwing.class, MadeStatic.class)) {
            assertBreaks("lost T: method void take(java.util.List<java.lang.String>)", Plain.class, changed);
        }
    }

    @Test
    void aChangedTypeIsABreak() {
        assertBreaks("lost T: can be extended", Plain.class, MadeFinal.class);
        assertBreaks("lost T: can be instantiated", Plain.class, MadeAbstract.class);
        assertBreaks("lost T: is a java.lang.Cloneable", Grown.class, Plain.class);
        assertBreaks("lost T: method void take(int...)", Grown.class, Plain.class);
        assertBreaks("new T: must implement reset()", Callback.class, WithAbstract.class);
        assertBreaks("lost T: constant 0 A", Two.class, Swapped.class);
    }

    private static void assertBreaks(String expected, Class<?> before, Class<?> after) {
        List<String> breaks = breaks(before, after);
        assertTrue(breaks.contains(expected), after.getSimpleName() + " gave " + breaks);
    }

    private static List<String> breaks(Class<?> before, Class<?> after) {
        return ReleasedApi.breaks(linesAsT(before), linesAsT(after));
    }

    /** Under one name, two types pass for two versions of the same. */
    private static List<String> linesAsT(Class<?> type) {
        return ReleasedApi.linesOf(new ClassFileImporter().importClass(type)).stream()
                .map(line -> line.replace(type.getName(), "T"))
                .toList();
    }
}
