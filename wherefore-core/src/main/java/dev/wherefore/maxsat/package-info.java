/** Weighted partial MaxSAT. */
@NullMarked
package dev.wherefore.maxsat;

import org.jspecify.annotations.NullMarked;
