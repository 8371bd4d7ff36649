/** A first pass over OWL/XML and Manchester files, for what OWL API would miss. */
@NullMarked
package dev.wherefore.owl.internal.read.outline;

import org.jspecify.annotations.NullMarked;
