/** Readers of problem files. */
@NullMarked
package dev.wherefore.format;

import org.jspecify.annotations.NullMarked;
