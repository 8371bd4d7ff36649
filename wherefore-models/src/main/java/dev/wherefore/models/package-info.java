/** Readers of MiniZinc and feature models. */
@NullMarked
package dev.wherefore.models;

import org.jspecify.annotations.NullMarked;
