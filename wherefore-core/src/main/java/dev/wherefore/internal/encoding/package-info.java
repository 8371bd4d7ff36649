/** Constraints as clauses. Not public API. */
@NullMarked
package dev.wherefore.internal.encoding;

import org.jspecify.annotations.NullMarked;
