package org.chordwise.distributed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class CoresTest {
    private static int busy(Cores... members) {
        return Cores.busyAtOnce(List.of(members));
    }

    @Test
    void membersOnCoresOfTheirOwnAddUp() {
        assertEquals(2, busy(new Cores(Set.of(0), 1, 1), new Cores(Set.of(1), 1, 1)));
        assertEquals(3, busy(new Cores(Set.of(0, 1), 2, 8), new Cores(Set.of(2, 3), 2, 1)));
    }

    @Test
    void aSharedCoreCountsOnce() {
        assertEquals(1, busy(new Cores(Set.of(5), 1, 1), new Cores(Set.of(5), 1, 1)));
        assertEquals(3, busy(new Cores(Set.of(0, 1), 2, 2), new Cores(Set.of(1, 2), 2, 2)));
    }

    @Test
    void membersOfOneContainerShareItsQuota() {
        Cores member = new Cores(Set.of(0, 1, 2, 3), 2, 1);
        assertEquals(2, busy(member, member, member));
    }

    @Test
    void membersWhoseCoresAreUnknownShareThem() {
        Cores member = new Cores(Set.of(), 4, 3);
        assertEquals(3, busy(member));
        assertEquals(4, busy(member, member));
    }

    @Test
    void readsAMaskOfSeveralWords() {
        assertEquals(
                Set.of(0, 1, 35),
                Cores.numbersIn("Name:\tjava\nCpus_allowed:\t8,00000003\nCpus_allowed_list:\t0-1,35\n"));
        assertEquals(Set.of(), Cores.numbersIn("Cpus_allowed:\t\n"));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void findsItsOwnCores() {
        assertTrue(Cores.ownNumbers().size() >= Runtime.getRuntime().availableProcessors());
    }

    @Test
    void aGreetingCarriesThem() {
        MemberStatus status = new MemberStatus("there:1", "1", 1, 2, 1, 1, 0, 0, 0);
        Greeting greeting = new Greeting(new UUID(1, 1), "test", true, List.of(), status, Set.of(2, 70));
        assertEquals(greeting, Greeting.read(greeting.frame()));
    }
}
