/** Diagnosis with two theories: Q-ALL SAT and its optimisation forms, MINSAT and MINIMAL SAT. */
@NullMarked
package dev.wherefore.quantified;

import org.jspecify.annotations.NullMarked;
