/** Cardinality and pseudo-Boolean constraints as Horn clauses. */
@NullMarked
package dev.wherefore.encoding;

import org.jspecify.annotations.NullMarked;
