/** From OBO files to axioms, with what OWL API's translation lacks. */
@NullMarked
package dev.wherefore.owl.internal.read.obo;

import org.jspecify.annotations.NullMarked;
