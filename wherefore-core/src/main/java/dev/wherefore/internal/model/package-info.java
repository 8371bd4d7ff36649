/** The expression graph of a constraint model, and its meaning. */
@NullMarked
package dev.wherefore.internal.model;

import org.jspecify.annotations.NullMarked;
