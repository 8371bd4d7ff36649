/** SAT and Horn oracles. Not public API. */
@NullMarked
package dev.wherefore.internal.oracle;

import org.jspecify.annotations.NullMarked;
