/** Cheapest models of clauses. Not public API. */
@NullMarked
package dev.wherefore.internal.optimise;

import org.jspecify.annotations.NullMarked;
