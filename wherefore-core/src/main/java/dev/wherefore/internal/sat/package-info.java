/**
 * The embedded SAT solver and its simplifications. Not public API. Public methods take DIMACS
 * literals; all others take array indices, 2v and 2v + 1.
 */
@NullMarked
package dev.wherefore.internal.sat;

import org.jspecify.annotations.NullMarked;
