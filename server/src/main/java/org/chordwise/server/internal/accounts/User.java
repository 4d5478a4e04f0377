package org.chordwise.server.internal.accounts;

import org.jspecify.annotations.Nullable;

/**
 * An account.
 *
 * @param email where the end of a job is reported, if anywhere
 */
public record User(long id, String name, @Nullable String email, boolean admin, boolean disabled) {}
