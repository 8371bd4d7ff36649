/** Encodes constraint models as clauses. */
@NullMarked
package dev.wherefore.internal.cp.encode;

import org.jspecify.annotations.NullMarked;
