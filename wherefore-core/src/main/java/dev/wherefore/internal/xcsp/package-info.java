/** The reader of XCSP3. */
@NullMarked
package dev.wherefore.internal.xcsp;

import org.jspecify.annotations.NullMarked;
