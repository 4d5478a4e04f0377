package org.chordwise.server.internal.common;

/** A request that is not carried out, with its HTTP status and a sentence for the user. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    public final int status;

    /** After how many seconds another try may succeed, or 0 if time does not help. */
    public final long retrySeconds;

    private Refusal(int status, String message, long retrySeconds) {
        super(message, null, false, false);
        this.status = status;
        this.retrySeconds = retrySeconds;
    }

    public static Refusal invalid(String message) {
        return new Refusal(400, message, 0);
    }

    public static Refusal unknownCaller(String message) {
        return new Refusal(401, message, 0);
    }

    public static Refusal forbidden(String message) {
        return new Refusal(403, message, 0);
    }

    /** What belongs to another user gets the very same answer as what does not exist. */
    public static Refusal noSuch(String what) {
        return new Refusal(404, "There is no such " + what + ".", 0);
    }

    public static Refusal conflict(String message) {
        return new Refusal(409, message, 0);
    }

    public static Refusal tooLarge(String message) {
        return new Refusal(413, message, 0);
    }

    public static Refusal tooOften(String cause, long seconds) {
        return new Refusal(429, cause + " Try again in " + seconds + " s.", seconds);
    }

    public static Refusal diskFull() {
        return new Refusal(
                507, "The server's disk is full. Delete jobs that you no longer need, or tell the administrator.", 0);
    }
}
