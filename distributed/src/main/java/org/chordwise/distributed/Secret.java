package org.chordwise.distributed;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** What the members of one cluster know and strangers do not. Each use of it gets a key of its own, by HMAC-SHA-256. */
final class Secret {
    /** Whoever records a connection can try guesses at leisure, so a secret must be too long to guess. */
    static final int LEAST_BYTES = 16;

    /** Anyone can derive its keys, so they prove nothing, and messages go in the clear. */
    static final Secret NONE = new Secret(new byte[1]);

    private static final String HMAC = "HmacSHA256";

    private final SecretKeySpec key;

    Secret(byte[] bytes) {
        key = new SecretKeySpec(bytes, HMAC);
    }

    boolean isSet() {
        return !equals(NONE);
    }

    /** 32 bytes that only a holder of the secret can compute, and that tell nothing of those for another purpose. */
    byte[] derive(String purpose, byte[]... inputs) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(key);
            mac.update((purpose + '\0').getBytes(StandardCharsets.UTF_8));
            for (byte[] input : inputs) {
                mac.update(input);
            }
            return mac.doFinal();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java has no " + HMAC, e);
        }
    }

    /** The name by which Hazelcast knows a cluster. It turns away a member with another secret before that sees the others. */
    String disguise(String name) {
        return isSet()
                ? name + "-" + HexFormat.of().formatHex(derive("name", name.getBytes(StandardCharsets.UTF_8)), 0, 16)
                : name;
    }
}
