/** Horn rules. Not public API. */
@NullMarked
package dev.wherefore.internal.read.atms;

import org.jspecify.annotations.NullMarked;
