/** The reader of the {@code .why} language. */
@NullMarked
package dev.wherefore.internal.why;

import org.jspecify.annotations.NullMarked;
