package org.chordwise.distributed;

import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.core.HazelcastInstanceAware;
import com.hazelcast.nio.ObjectDataInput;
import com.hazelcast.nio.ObjectDataOutput;
import com.hazelcast.nio.serialization.IdentifiedDataSerializable;
import java.io.IOException;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The one kind of object that travels: a task that puts its bytes into a mailbox of the member that it reaches. */
final class Message implements Runnable, IdentifiedDataSerializable, HazelcastInstanceAware {
    static final int FACTORY = 0x43686f72;

    private static final Tag.Kind[] KINDS = Tag.Kind.values();

    UUID caller = new UUID(0, 0);
    long solve;
    Tag tag = new Tag(0, Tag.Kind.END, 0, 0);
    byte[] body = {};
    private @Nullable HazelcastInstance receiver;

    @Override
    public void run() {
        if (receiver != null) {
            Transport.receive(receiver, this);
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
        return 1;
    }

    @Override
    @SuppressWarnings("EnumOrdinal") // only equal releases work together
    public void writeData(ObjectDataOutput out) throws IOException {
        out.writeLong(caller.getMostSignificantBits());
        out.writeLong(caller.getLeastSignificantBits());
        out.writeLong(solve);
        out.writeInt(tag.serial());
        out.writeByte(tag.kind().ordinal());
        out.writeInt(tag.first());
        out.writeInt(tag.second());
        out.writeByteArray(body);
    }

    @Override
    public void readData(ObjectDataInput in) throws IOException {
        caller = new UUID(in.readLong(), in.readLong());
        solve = in.readLong();
        tag = new Tag(in.readInt(), KINDS[Objects.checkIndex(in.readByte(), KINDS.length)], in.readInt(), in.readInt());
        body = Objects.requireNonNull(in.readByteArray());
    }
}
