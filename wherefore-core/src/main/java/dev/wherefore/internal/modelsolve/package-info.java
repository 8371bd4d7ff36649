/** The two oracles for constraint models, and how they share the work. */
@NullMarked
package dev.wherefore.internal.modelsolve;

import org.jspecify.annotations.NullMarked;
