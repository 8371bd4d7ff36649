/** Explanations of observations. */
@NullMarked
package dev.wherefore.abduction;

import org.jspecify.annotations.NullMarked;
