package org.chordwise;

/** A model, a setting or another argument of the user's cannot be accepted. The message names the cause. */
public class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** Takes a sentence that says what is wrong with the input. */
    public InvalidInputException(String message) {
        super(message);
    }
}
