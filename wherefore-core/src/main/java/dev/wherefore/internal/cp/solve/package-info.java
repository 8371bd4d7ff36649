/** The two oracles for constraint models, and how they share the work. */
@NullMarked
package dev.wherefore.internal.cp.solve;

import org.jspecify.annotations.NullMarked;
