/** Graphs, set systems and the like, as they are published. Not public API. */
@NullMarked
package dev.wherefore.internal.read.classic;

import org.jspecify.annotations.NullMarked;
