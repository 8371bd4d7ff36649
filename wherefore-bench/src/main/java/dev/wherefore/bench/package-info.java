/** Benchmarks against other tools. Never shipped. */
@NullMarked
package dev.wherefore.bench;

import org.jspecify.annotations.NullMarked;
