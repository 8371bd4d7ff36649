/**
 * Reads MiniZinc by compiling a copy of the model in which a selector guards each constraint. The
 * compiler then cannot use one constraint to simplify another, so each can be blamed and dropped.
 */
@NullMarked
package dev.wherefore.models.internal.minizinc;

import org.jspecify.annotations.NullMarked;
