/** What is missing for an entailment, and what to add so that it follows. */
@NullMarked
package dev.wherefore.owl.internal.whynot;

import org.jspecify.annotations.NullMarked;
