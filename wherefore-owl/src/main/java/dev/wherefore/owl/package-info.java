/** Justifications and repairs of what an OWL EL ontology entails. */
@NullMarked
package dev.wherefore.owl;

import org.jspecify.annotations.NullMarked;
