/** Clauses, weights and bounds as the solvers see them. Not public API. */
@NullMarked
package dev.wherefore.internal.logic;

import org.jspecify.annotations.NullMarked;
