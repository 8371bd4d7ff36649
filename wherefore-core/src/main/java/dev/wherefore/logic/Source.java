package dev.wherefore.logic;

import java.util.List;

/**
 * The place that an item comes from. Lines and columns count from 1, and are 0 if unknown. Items
 * are instances of one statement if they share its number or, without one, differ in their indices
 * alone.
 *
 * @param indices the values of the loops around the instance, outermost first, such as {@code i=3}
 * @param statement the number of the statement that holds this place, or 0 if the place is all of
 *     it
 */
public record Source(
    String file,
    int line,
    int column,
    int endLine,
    int endColumn,
    List<String> indices,
    int statement) {
  /** Copies the indices. */
  public Source {
    indices = List.copyOf(indices);
  }

  /** Takes the place of a whole statement. */
  public Source(
      String file, int line, int column, int endLine, int endColumn, List<String> indices) {
    this(file, line, column, endLine, endColumn, indices, 0);
  }

  /** Returns a whole line. */
  public static Source of(String file, int line) {
    return new Source(file, line, 0, line, 0, List.of());
  }

  /** Returns another instance from the same place. */
  public Source withIndices(List<String> others) {
    return new Source(file, line, column, endLine, endColumn, others, statement);
  }
}
