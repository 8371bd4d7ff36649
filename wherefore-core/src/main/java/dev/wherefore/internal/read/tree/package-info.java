/** Fault trees in the Open-PSA Model Exchange Format and in Galileo's. Not public API. */
@NullMarked
package dev.wherefore.internal.read.tree;

import org.jspecify.annotations.NullMarked;
