/** Classic problems, solved through their reductions to Horn MaxSAT. */
@NullMarked
package dev.wherefore.reduction;

import org.jspecify.annotations.NullMarked;
