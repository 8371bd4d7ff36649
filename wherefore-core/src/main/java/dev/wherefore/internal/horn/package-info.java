/** Minimal sets of items from which Horn rules derive a goal. Not public API. */
@NullMarked
package dev.wherefore.internal.horn;

import org.jspecify.annotations.NullMarked;
