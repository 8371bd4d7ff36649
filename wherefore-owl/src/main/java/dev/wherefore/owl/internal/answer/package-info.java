/** From inferences to justifications and repairs. Not public API. */
@NullMarked
package dev.wherefore.owl.internal.answer;

import org.jspecify.annotations.NullMarked;
