package org.chordwise.distributed;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** A body, with the solve that it belongs to and its name there. */
record Message(Transport.Key key, Tag tag, Body body) {
    private static final Tag.Kind[] KINDS = Tag.Kind.values();

    /** One that is between two members, and of no solve. */
    static Message ofLink(Tag.Kind kind, Body body) {
        return new Message(new Transport.Key(new UUID(0, 0), 0), new Tag(0, kind, 0, 0), body);
    }

    /** Writes a frame that says what follows, and then one for each part. */
    @SuppressWarnings("EnumOrdinal") // only equal releases work together
    void write(Wire wire) throws IOException {
        wire.write(new Packer()
                .putId(key.caller())
                .putLong(key.solve())
                .putInt(tag.serial())
                .putInt(tag.kind().ordinal())
                .putInt(tag.first())
                .putInt(tag.second())
                .putInt(body.parts().size())
                .frame());
        for (byte[] part : body.parts()) {
            wire.write(part);
        }
    }

    /** One that the heap cannot hold is passed over, and comes out as {@link Tag.Kind#TOO_LARGE}. */
    static Message read(Wire wire) throws IOException {
        Unpacker head = new Unpacker(wire.read());
        Transport.Key key = new Transport.Key(head.getId(), head.getLong());
        Tag tag = new Tag(head.getInt(), KINDS[head.getInt(0, KINDS.length - 1)], head.getInt(), head.getInt());
        List<byte[]> parts = new ArrayList<>();
        boolean fits = true;
        for (int left = head.getInt(0, Integer.MAX_VALUE); left > 0; left--) {
            int length = wire.nextLength();
            try {
                if (fits) {
                    parts.add(wire.read(length));
                }
            } catch (OutOfMemoryError e) {
                parts.clear();
                fits = false;
            }
            if (!fits) {
                wire.skip(length);
            }
        }
        return new Message(key, fits ? tag : new Tag(tag.serial(), Tag.Kind.TOO_LARGE, 0, 0), new Body(parts));
    }
}
