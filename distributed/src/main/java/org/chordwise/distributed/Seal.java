package org.chordwise.distributed;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/**
 * AES-256-GCM for one direction of one connection. The nonce counts the frames, so one that is changed, repeated, left out or out
 * of order does not open.
 */
final class Seal {
    static final int TAG_BYTES = 16;

    private static final int NONCE_BYTES = 12;

    /** A key serves this many frames, at most 64 GB, which is within GCM's limits. The next is derived from it. */
    private static final int FRAMES_PER_KEY = 1 << 16;

    private final Cipher cipher;
    private SecretKeySpec key;
    private long frames;

    Seal(byte[] key) {
        this.key = new SecretKeySpec(key, "AES");
        try {
            cipher = Cipher.getInstance("AES/GCM/NoPadding");
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java has no AES-GCM", e);
        }
    }

    /** Writes the frame and its tag to the start of {@code sealed}. */
    void close(byte[] plain, byte[] sealed) throws IOException {
        apply(Cipher.ENCRYPT_MODE, plain, plain.length, sealed);
    }

    /** Fills {@code plain} from the start of {@code sealed}, or throws if that is not the next frame of a holder of the key. */
    void open(byte[] sealed, byte[] plain) throws IOException {
        apply(Cipher.DECRYPT_MODE, sealed, plain.length + TAG_BYTES, plain);
    }

    /** Counts a frame that is not opened. */
    void pass() {
        if (++frames % FRAMES_PER_KEY == 0) {
            key = new SecretKeySpec(new Secret(key.getEncoded()).derive("next key"), "AES");
        }
    }

    private void apply(int mode, byte[] input, int length, byte[] output) throws IOException {
        byte[] nonce = ByteBuffer.allocate(NONCE_BYTES).putLong(frames).array();
        try {
            cipher.init(mode, key, new GCMParameterSpec(Byte.SIZE * TAG_BYTES, nonce));
            cipher.doFinal(input, 0, length, output, 0);
        } catch (GeneralSecurityException e) {
            throw new IOException("a message did not carry the secret", e);
        }
        pass();
    }
}
