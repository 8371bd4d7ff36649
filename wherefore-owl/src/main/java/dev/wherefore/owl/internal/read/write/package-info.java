/** Renders ontologies, and tells whether a rendering kept their content. Not public API. */
@NullMarked
package dev.wherefore.owl.internal.read.write;

import org.jspecify.annotations.NullMarked;
