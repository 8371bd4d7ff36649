/** Fault tree analysis: minimal cut sets, the top event's probability, and importance measures. */
@NullMarked
package dev.wherefore.faulttree;

import org.jspecify.annotations.NullMarked;
