package org.chordwise.distributed;

import java.util.List;

/** The members that share a solve, as one of them sees them. The caller has rank 0. */
record Team(int rank, List<Peer> others) {
    int size() {
        return others.size() + 1;
    }

    /** Takes any rank but this member's. */
    Peer link(int other) {
        return others.get(other < rank ? other : other - 1);
    }

    List<Peer> gone() {
        return others.stream().filter(link -> !link.isOpen()).toList();
    }
}
