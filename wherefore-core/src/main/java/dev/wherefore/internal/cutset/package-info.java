/** The minimal cut sets and the probability of a fault tree. Not public API. */
@NullMarked
package dev.wherefore.internal.cutset;

import org.jspecify.annotations.NullMarked;
