/** The MaxSAT algorithms above the minimizers, and the choice between them. */
@NullMarked
package dev.wherefore.internal.optimise.portfolio;

import org.jspecify.annotations.NullMarked;
