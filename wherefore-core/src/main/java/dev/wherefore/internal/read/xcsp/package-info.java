/** The reader of XCSP3. */
@NullMarked
package dev.wherefore.internal.read.xcsp;

import org.jspecify.annotations.NullMarked;
