/** Cheapest models by integer programming. Not public API. */
@NullMarked
package dev.wherefore.internal.mip;

import org.jspecify.annotations.NullMarked;
