/** Lower and upper bounds on what follows in OWL 2 DL, by consequence-based saturation. */
@NullMarked
package dev.wherefore.owl.internal.sriq;

import org.jspecify.annotations.NullMarked;
