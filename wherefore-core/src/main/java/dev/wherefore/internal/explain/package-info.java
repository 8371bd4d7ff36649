/** The searches for the cheapest steps. Not public API. */
@NullMarked
package dev.wherefore.internal.explain;

import org.jspecify.annotations.NullMarked;
