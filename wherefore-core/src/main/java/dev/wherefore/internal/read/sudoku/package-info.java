/** Sudokus. Not public API. */
@NullMarked
package dev.wherefore.internal.read.sudoku;

import org.jspecify.annotations.NullMarked;
