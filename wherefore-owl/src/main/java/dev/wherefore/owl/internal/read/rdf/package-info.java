/** From RDF graphs to axioms, with an account of each triple that forms none. */
@NullMarked
package dev.wherefore.owl.internal.read.rdf;

import org.jspecify.annotations.NullMarked;
