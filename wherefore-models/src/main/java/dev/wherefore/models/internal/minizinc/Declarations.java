package dev.wherefore.models.internal.minizinc;

import dev.wherefore.logic.InputException;
import dev.wherefore.models.internal.flatzinc.EnumNames;
import dev.wherefore.models.internal.flatzinc.FlatConstraint;
import dev.wherefore.models.internal.flatzinc.FlatModel;
import dev.wherefore.models.internal.flatzinc.FloatVariable;
import dev.wherefore.models.internal.flatzinc.Restrictions;
import dev.wherefore.models.internal.flatzinc.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What FlatZinc forgets about a model's variables: their enums, and where they are declared. */
final class Declarations {
  static final String ENUM = "wherefore_enum";

  private static final String CELLS = "wherefore_cells";

  private record Declared(ModelFile file, Span type, boolean isDefined) {
    String domain() {
      return type.is(type.size() - 2, "var") ? type.last().text() : "";
    }

    String index(int dimension) {
      List<Span> indices = type.is(1, "[") ? type.inside(1).split(",") : List.of();
      return dimension < indices.size() ? indices.get(dimension).toString() : "";
    }
  }

  private final List<String> enums = new ArrayList<>();
  private final Map<String, Declared> variables = new LinkedHashMap<>();
  private boolean structured;

  void note(ModelFile file, Span item) {
    int colon = item.find(":");
    if (item.is(0, "enum") && item.size() > 1) {
      enums.add(item.get(1).text());
    } else if (item.is(0, "type") || item.part(0, colon).has("tuple", "record")) {
      structured = true;
    } else if (colon + 1 < item.size() && item.part(0, colon).has("var")) {
      Declared declared = new Declared(file, item.part(0, colon), item.from(colon).has("="));
      variables.put(item.get(colon + 1).text(), declared);
    }
  }

  /** Tells whether {@link #askForCells} covers every variable. */
  boolean areAllKnown() {
    return !structured;
  }

  /**
   * Returns statements that make the compiler list the variables, with the sizes of their domains.
   * They must come before all others, which may narrow those.
   */
  String askForCells() {
    StringBuilder text = new StringBuilder();
    int number = 0;
    for (Map.Entry<String, Declared> entry : variables.entrySet()) {
      Declared declared = entry.getValue();
      // A name in the type may be the alias of a record.
      if (!structured || declared.domain().matches("|int|bool")) {
        String cells = declared.type.has("array", "list") ? "array1d(%s)" : "[%s]";
        text.append(
            "constraint wherefore_list(%d, %s); "
                .formatted(number, cells.formatted(entry.getKey())));
      }
      // An optional variable takes two lists.
      number += 2;
    }
    return text.toString();
  }

  /** Takes the answers to {@link #askForCells} out of a model. */
  List<Restrictions.Cell> cells(FlatModel flat) {
    List<FlatConstraint> lists = new ArrayList<>(flat.remove(CELLS + "_int"));
    lists.addAll(flat.remove(CELLS + "_bool"));
    lists.sort(Comparator.comparingLong(list -> list.argument(0).number()));
    List<Declared> declared = List.copyOf(variables.values());
    List<Restrictions.Cell> cells = new ArrayList<>();
    for (FlatConstraint list : lists) {
      boolean isDefined = declared.get((int) list.argument(0).number() / 2).isDefined;
      List<Value> values = list.argument(1).elements();
      long[] sizes = list.last().numbers();
      for (int place = 0; place < sizes.length; place++) {
        cells.add(new Restrictions.Cell(values.get(place), sizes[place], isDefined));
      }
    }
    return cells;
  }

  /** Returns statements that make the compiler list the members of each enum. */
  String askForEnums() {
    StringBuilder text = new StringBuilder();
    for (String name : enums) {
      text.append(
          "constraint %s(%s, [show(wherefore_e) | wherefore_e in %s]);\n"
              .formatted(ENUM, Edit.quoted(name), name));
    }
    return text.toString();
  }

  EnumNames enumNames(List<FlatConstraint> answers) {
    Map<String, List<String>> members = new HashMap<>();
    for (FlatConstraint call : answers) {
      members.put(
          call.argument(0).text(), call.argument(1).elements().stream().map(Value::text).toList());
    }
    return (variable, dimension) -> {
      Declared declared = variables.get(variable);
      if (declared == null) {
        return List.of();
      }
      String type = dimension == EnumNames.VALUES ? declared.domain() : declared.index(dimension);
      return members.getOrDefault(type, List.of());
    };
  }

  /** Blames the variable of this name, or else the first whose type has a float. */
  InputException refuseFloat(String model, String name) {
    for (Map.Entry<String, Declared> entry : variables.entrySet()) {
      Span type = entry.getValue().type;
      String domain = type.from(type.find("var")).toString();
      if (entry.getKey().equals(name) || domain.matches(".*(\\bfloat\\b|\\d\\.\\d).*")) {
        return new InputException(
            entry.getValue().file.name,
            type.get(0).line(),
            entry.getKey() + ": " + FloatVariable.REFUSAL);
      }
    }
    return new InputException(
        model, 0, "an expression needs a float, but " + FloatVariable.REFUSAL);
  }
}
