package org.chordwise.internal.model;

import java.util.Map;

/**
 * Where a solve starts, and the iterations that led there. A checkpoint may also hold the iterate of a problem that was
 * derived from the user's, under that problem's fingerprint.
 */
public record WarmStart(Guess guess, int iterations, Map<String, Guess> derived) {}
