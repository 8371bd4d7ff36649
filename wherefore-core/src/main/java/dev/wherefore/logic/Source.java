package dev.wherefore.logic;

import java.util.List;

/**
 * The statement that an item comes from. Lines and columns count from 1, and are 0 if unknown.
 * Items that differ in their indices alone are instances of one statement.
 *
 * @param indices the values of the loops around the instance, outermost first, such as {@code i=3}
 */
public record Source(
    String file, int line, int column, int endLine, int endColumn, List<String> indices) {
  /** Copies the indices. */
  public Source {
    indices = List.copyOf(indices);
  }

  /** Returns a whole line. */
  public static Source of(String file, int line) {
    return new Source(file, line, 0, line, 0, List.of());
  }

  /** Returns an instance of the same statement. */
  public Source withIndices(List<String> others) {
    return new Source(file, line, column, endLine, endColumn, others);
  }
}
