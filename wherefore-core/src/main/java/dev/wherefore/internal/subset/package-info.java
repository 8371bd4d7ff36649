/**
 * What every search among subsets is given: the kinds of item system, their oracles, shrinking, and
 * one run. Not public API.
 */
@NullMarked
package dev.wherefore.internal.subset;

import org.jspecify.annotations.NullMarked;
