/** The searches for explanations. Not public API. */
@NullMarked
package dev.wherefore.internal.abduce;

import org.jspecify.annotations.NullMarked;
