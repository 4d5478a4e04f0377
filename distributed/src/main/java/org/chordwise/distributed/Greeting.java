package org.chordwise.distributed;

import java.util.List;
import java.util.Set;
import java.util.UUID;

/**
 * The first frame on a connection, and the proof that its sender has the secret.
 *
 * @param id the member's, for as long as it is open. Hazelcast's own changes with each merge
 * @param works whether it takes work from others
 * @param seeds the addresses that it was told to join
 * @param cores those that it is bound to, if it knows
 */
record Greeting(UUID id, String cluster, boolean works, List<String> seeds, MemberStatus status, Set<Integer> cores) {
    byte[] frame() {
        Packer out = new Packer().putId(id).putText(cluster).putFlag(works).putInt(seeds.size());
        seeds.forEach(out::putText);
        StatusCodec.write(status, out);
        out.putInt(cores.size());
        cores.forEach(out::putInt);
        return out.frame();
    }

    static Greeting read(byte[] frame) {
        Unpacker in = new Unpacker(frame);
        return new Greeting(
                in.getId(),
                in.getText(),
                in.getFlag(),
                in.getList(in::getText),
                StatusCodec.read(in),
                Set.copyOf(in.getList(in::getInt)));
    }
}
