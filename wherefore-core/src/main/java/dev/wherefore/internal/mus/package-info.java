/** The searches for minimal unsatisfiable subsets and minimal correction sets. Not public API. */
@NullMarked
package dev.wherefore.internal.mus;

import org.jspecify.annotations.NullMarked;
