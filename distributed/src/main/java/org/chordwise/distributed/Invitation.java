package org.chordwise.distributed;

import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.core.HazelcastInstanceAware;
import com.hazelcast.nio.ObjectDataInput;
import com.hazelcast.nio.ObjectDataOutput;
import com.hazelcast.nio.serialization.IdentifiedDataSerializable;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The one kind of object that travels through Hazelcast: a task that tells the member that it reaches where the sender's data port
 * is. Its proof keeps a stranger from having members dial addresses of its choice.
 */
final class Invitation implements Runnable, IdentifiedDataSerializable, HazelcastInstanceAware {
    static final int FACTORY = 0x43686f72;
    static final int PROOF_BYTES = 32;

    /** A host's name has at most 253 characters. */
    private static final int MOST_BYTES = 512;

    private byte[] content = {};
    private byte[] proof = new byte[PROOF_BYTES];
    private @Nullable HazelcastInstance receiver;

    /** Who invites, to which data port, and whether the receiver should dial although it is not its turn. */
    record Terms(UUID sender, String host, int port, boolean urgent) {}

    static Invitation of(Terms terms, Secret secret) {
        Invitation invitation = new Invitation();
        invitation.content = new Packer()
                .putId(terms.sender)
                .putText(terms.host)
                .putInt(terms.port)
                .putFlag(terms.urgent)
                .frame();
        invitation.proof = secret.derive("invitation", invitation.content);
        return invitation;
    }

    /** The terms, if the sender has the same secret. */
    Optional<Terms> open(Secret secret) {
        if (!MessageDigest.isEqual(proof, secret.derive("invitation", content))) {
            return Optional.empty();
        }
        Unpacker in = new Unpacker(content);
        return Optional.of(new Terms(in.getId(), in.getText(), in.getInt(1, 0xffff), in.getFlag()));
    }

    @Override
    public void run() {
        if (receiver != null && receiver.getUserContext().get(MemberConfig.EXECUTOR) instanceof Discovery discovery) {
            discovery.answer(this);
        }
    }

    @Override
    public void setHazelcastInstance(HazelcastInstance instance) {
        receiver = instance;
    }

    @Override
    public int getFactoryId() {
        return FACTORY;
    }

    @Override
    public int getClassId() {
        return 2;
    }

    @Override
    public void writeData(ObjectDataOutput out) throws IOException {
        out.writeInt(content.length);
        out.write(content);
        out.write(proof);
    }

    @Override
    public void readData(ObjectDataInput in) throws IOException {
        content = new byte[Objects.checkIndex(in.readInt(), MOST_BYTES)];
        in.readFully(content);
        in.readFully(proof);
    }
}
