/** Finds the symmetries of a formula, and breaks them. */
@NullMarked
package dev.wherefore.internal.optimise.symmetry;

import org.jspecify.annotations.NullMarked;
