/** Axioms as small shared trees, and their text. Not public API. */
@NullMarked
package dev.wherefore.owl.internal.syntax;

import org.jspecify.annotations.NullMarked;
