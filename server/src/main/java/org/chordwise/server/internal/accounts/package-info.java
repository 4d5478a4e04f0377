/** Users, their passwords, and the secrets that stand for them. */
@NullMarked
package org.chordwise.server.internal.accounts;

import org.jspecify.annotations.NullMarked;
