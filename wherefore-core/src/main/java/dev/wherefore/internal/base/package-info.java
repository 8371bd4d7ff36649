/** What all solvers build on. Not public API. */
@NullMarked
package dev.wherefore.internal.base;

import org.jspecify.annotations.NullMarked;
