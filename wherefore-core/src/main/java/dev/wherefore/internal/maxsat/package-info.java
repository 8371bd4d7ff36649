/** Cheapest models of clauses. Not public API. */
@NullMarked
package dev.wherefore.internal.maxsat;

import org.jspecify.annotations.NullMarked;
