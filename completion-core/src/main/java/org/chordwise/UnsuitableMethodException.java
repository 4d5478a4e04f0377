package org.chordwise;

/** The method that was asked for cannot solve this problem, or its module is missing. Another method may solve it. */
public final class UnsuitableMethodException extends InvalidInputException {
    private static final long serialVersionUID = 1;

    /** Takes a sentence that says what the method needs. */
    public UnsuitableMethodException(String message) {
        super(message);
    }
}
