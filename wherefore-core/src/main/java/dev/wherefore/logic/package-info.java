/** Formulas, options and outcomes: what every kind of question shares. */
@NullMarked
package dev.wherefore.logic;

import org.jspecify.annotations.NullMarked;
