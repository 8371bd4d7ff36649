/** Readers of ontologies and questions. Not public API. */
@NullMarked
package dev.wherefore.owl.internal.read;

import org.jspecify.annotations.NullMarked;
