package dev.wherefore.models.internal.minizinc;

import dev.wherefore.logic.InputException;
import dev.wherefore.models.internal.flatzinc.EnumNames;
import dev.wherefore.models.internal.flatzinc.FlatConstraint;
import dev.wherefore.models.internal.flatzinc.FlatModel;
import dev.wherefore.models.internal.flatzinc.FloatVariable;
import dev.wherefore.models.internal.flatzinc.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What FlatZinc forgets about a model's variables: their enums, and where they are declared. */
final class Declarations {
  static final String ENUM = "wherefore_enum";

  private record Declared(ModelFile file, Span type) {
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

  void note(ModelFile file, Span item) {
    int colon = item.find(":");
    if (item.is(0, "enum") && item.size() > 1) {
      enums.add(item.get(1).text());
    } else if (colon + 1 < item.size() && item.part(0, colon).has("var")) {
      variables.put(item.get(colon + 1).text(), new Declared(file, item.part(0, colon)));
    }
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

  EnumNames enumNames(FlatModel flat) {
    Map<String, List<String>> members = new HashMap<>();
    for (FlatConstraint call : flat.constraints()) {
      if (call.predicate().equals(ENUM)) {
        members.put(
            call.argument(0).text(),
            call.argument(1).elements().stream().map(Value::text).toList());
      }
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
