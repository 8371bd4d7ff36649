/** Clauses, weights and bounds as the solvers see them. Not public API. */
@NullMarked
package dev.wherefore.internal.base;

import org.jspecify.annotations.NullMarked;
