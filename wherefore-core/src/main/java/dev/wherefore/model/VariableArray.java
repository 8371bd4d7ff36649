package dev.wherefore.model;

import java.util.List;

/**
 * Variables that are shown together, as a table.
 *
 * @param indices for each dimension, the names of its places
 * @param cells one for each combination of places, with the last dimension running fastest
 */
public record VariableArray(String name, List<List<String>> indices, List<Variable> cells) {
  /** Copies the lists, whose sizes must fit. */
  public VariableArray {
    indices = indices.stream().map(List::copyOf).toList();
    cells = List.copyOf(cells);
    double size = 1;
    for (List<String> places : indices) {
      size *= places.size();
    }
    Expr.require(size == cells.size(), "the cells of " + name + " do not fit its indices");
  }
}
