package org.chordwise.distributed;

/** A member's status as bytes. */
final class StatusCodec {
    private StatusCodec() {}

    static void write(MemberStatus status, Packer out) {
        out.putText(status.address())
                .putText(status.version())
                .putInt(status.threads())
                .putInt(status.cores());
        out.putLong(status.memoryBytes())
                .putLong(status.heapBytes())
                .putLong(status.usedBytes())
                .putInt(status.solves())
                .putDouble(status.load());
    }

    static MemberStatus read(Unpacker in) {
        return new MemberStatus(
                in.getText(),
                in.getText(),
                in.getInt(1, Integer.MAX_VALUE),
                in.getInt(1, Integer.MAX_VALUE),
                in.getLong(),
                in.getLong(),
                in.getLong(),
                in.getInt(),
                in.getDouble());
    }
}
