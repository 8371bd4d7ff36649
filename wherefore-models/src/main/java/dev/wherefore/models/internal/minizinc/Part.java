package dev.wherefore.models.internal.minizinc;

import java.util.List;

/**
 * An expression that a statement requires, once for each turn of the loops around it.
 *
 * @param loops the names of the loop variables, from the outside in
 * @param labels the string expressions that name it, from the outside in
 * @param isLabelled whether the labels tell it from the statement's other parts
 * @param text the expression without its annotations
 * @param generators those of the loops, from the outside in
 */
record Part(
    Span whole,
    Span text,
    List<String> loops,
    List<String> labels,
    boolean isLabelled,
    List<Generator> generators) {
  /** Where a generator starts in the file, and the loop variables before it. */
  record Generator(int start, List<String> outer) {}
}
