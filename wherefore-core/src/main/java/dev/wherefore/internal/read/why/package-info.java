/** The reader of the {@code .why} language. */
@NullMarked
package dev.wherefore.internal.read.why;

import org.jspecify.annotations.NullMarked;
