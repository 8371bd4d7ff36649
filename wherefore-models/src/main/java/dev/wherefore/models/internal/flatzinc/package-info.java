/** Parses FlatZinc, and turns its variables and constraints into a constraint model. */
@NullMarked
package dev.wherefore.models.internal.flatzinc;

import org.jspecify.annotations.NullMarked;
