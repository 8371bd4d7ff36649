/** Hitting sets. Not public API. */
@NullMarked
package dev.wherefore.internal.hitting;

import org.jspecify.annotations.NullMarked;
