/** Finds the documents that imports stand for. Not public API. */
@NullMarked
package dev.wherefore.owl.internal.read.imports;

import org.jspecify.annotations.NullMarked;
