package dev.wherefore.models.internal.flatzinc;

import dev.wherefore.model.ConstraintModel;
import dev.wherefore.model.Variable;
import dev.wherefore.model.VariableArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Declares the variables that the model prints, under the names that it has for them. */
final class Outputs {
  private Outputs() {}

  static void declare(
      FlatModel.Output output, EnumNames enums, Translation from, ConstraintModel.Builder into) {
    List<List<String>> indices = new ArrayList<>();
    double size = 1;
    for (IntSet dimension : output.dimensions()) {
      List<String> members = enums.of(output.name(), indices.size());
      indices.add(Arrays.stream(dimension.values()).mapToObj(i -> word(i, members)).toList());
      size *= indices.get(indices.size() - 1).size();
    }
    if (size != output.cells().size()) {
      throw new IllegalArgumentException("the elements do not fit output_array");
    }
    List<String> members = enums.of(output.name(), EnumNames.VALUES);
    List<Variable> cells = new ArrayList<>();
    for (Value cell : output.cells()) {
      String name = output.name() + subscript(indices, cells.size());
      Variable shown = variable(name, output.isBoolean(), from.domain(cell, name), members);
      from.identify(cell, shown);
      cells.add(shown);
    }
    if (indices.isEmpty()) {
      into.declare(cells.get(0));
    } else {
      into.declare(new VariableArray(output.name(), indices, cells));
    }
  }

  private static Variable variable(
      String name, boolean isBoolean, IntSet domain, List<String> members) {
    if (isBoolean) {
      return Variable.bool(name);
    }
    if (domain.min < 1 || domain.max > members.size()) {
      return domain.variable(name);
    }
    Map<Long, String> symbols = new TreeMap<>();
    for (long value : domain.values()) {
      symbols.put(value, word(value, members));
    }
    return Variable.enumerated(name, symbols);
  }

  private static String word(long value, List<String> members) {
    return value >= 1 && value <= members.size() ? members.get((int) value - 1) : "" + value;
  }

  private static String subscript(List<List<String>> indices, int cell) {
    List<String> places = new ArrayList<>();
    int rest = cell;
    for (int dimension = indices.size() - 1; dimension >= 0; dimension--) {
      List<String> names = indices.get(dimension);
      places.add(names.get(rest % names.size()));
      rest /= names.size();
    }
    Collections.reverse(places);
    return places.isEmpty() ? "" : "[" + String.join(",", places) + "]";
  }
}
