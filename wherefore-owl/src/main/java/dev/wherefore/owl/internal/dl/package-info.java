/** Reasoning beyond OWL EL, with an OWL API reasoner as the oracle. */
@NullMarked
package dev.wherefore.owl.internal.dl;

import org.jspecify.annotations.NullMarked;
