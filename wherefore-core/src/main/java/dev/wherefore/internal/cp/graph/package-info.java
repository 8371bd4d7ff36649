/** The expression graph of a constraint model, and its meaning. */
@NullMarked
package dev.wherefore.internal.cp.graph;

import org.jspecify.annotations.NullMarked;
