/** Compression and encodings of input files. Not public API. */
@NullMarked
package dev.wherefore.internal.text;

import org.jspecify.annotations.NullMarked;
