/** Encodes constraint models as clauses. */
@NullMarked
package dev.wherefore.internal.modelsat;

import org.jspecify.annotations.NullMarked;
