package org.chordwise.firstorder;

/** A method cannot solve a problem. The message says why. */
public final class Unsuitable extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public Unsuitable(String message) {
        super(message);
    }
}
