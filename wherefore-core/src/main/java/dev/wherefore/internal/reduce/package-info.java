/** The reductions of classic problems to Horn MaxSAT. Not public API. */
@NullMarked
package dev.wherefore.internal.reduce;

import org.jspecify.annotations.NullMarked;
