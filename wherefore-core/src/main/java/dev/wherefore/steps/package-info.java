/** Explains a solution step by step, each step the cheapest there is. */
@NullMarked
package dev.wherefore.steps;

import org.jspecify.annotations.NullMarked;
