/** The models of docs/modelling.md. */
@NullMarked
package org.example.models;

import org.jspecify.annotations.NullMarked;
