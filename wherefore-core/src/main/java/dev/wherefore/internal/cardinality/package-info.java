/** Constraints as clauses. Not public API. */
@NullMarked
package dev.wherefore.internal.cardinality;

import org.jspecify.annotations.NullMarked;
