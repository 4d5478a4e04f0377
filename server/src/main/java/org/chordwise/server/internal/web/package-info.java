/** The HTTP API, and the checks on every request. */
@NullMarked
package org.chordwise.server.internal.web;

import org.jspecify.annotations.NullMarked;
