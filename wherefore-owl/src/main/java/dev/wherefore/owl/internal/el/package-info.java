/** EL reasoning that records its inferences. Not public API. */
@NullMarked
package dev.wherefore.owl.internal.el;

import org.jspecify.annotations.NullMarked;
