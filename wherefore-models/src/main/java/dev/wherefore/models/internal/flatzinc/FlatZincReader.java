package dev.wherefore.models.internal.flatzinc;

import static java.util.stream.Collectors.joining;

import dev.wherefore.format.TextInput;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Source;
import dev.wherefore.model.ConstraintModel;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads a FlatZinc file of the user's. Each constraint is an item, unless the file has paths: then
 * the constraints from one instance of a MiniZinc statement are one item.
 */
public final class FlatZincReader {
  private static final int ELEMENTS_SHOWN = 12;

  private FlatZincReader() {}

  public static ConstraintModel read(
      TextInput text, String file, boolean statementsOnly, Options options) throws InputException {
    FlatModel flat = FlatParser.parse(text, file);
    boolean hasPaths = flat.constraints.stream().anyMatch(call -> call.origin() != null);
    ConstraintModel.Builder model = ConstraintModel.builder();
    Translation translation = new Translation(flat, List.of(), EnumNames.NONE, model);
    translation.start(hasPaths);

    Map<Object, List<FlatConstraint>> groups = new LinkedHashMap<>();
    for (FlatConstraint call : flat.constraints) {
      if (!translation.isSubstituted(call)) {
        Object key = call.origin() == null ? groups.size() : source(call, file, statementsOnly);
        groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(call);
      }
    }
    for (List<FlatConstraint> group : groups.values()) {
      Source source = source(group.get(0), file, statementsOnly);
      model.soft(
          name(group, source, translation), BigDecimal.ONE, source, translation.condition(group));
    }
    return translation.finish(
        List.of(),
        List.copyOf(groups.values()),
        warning -> options.warnings().accept(file + ": " + warning));
  }

  private static Source source(FlatConstraint call, String file, boolean statementsOnly) {
    Source origin = call.origin();
    if (origin == null) {
      return Source.of(file, call.line());
    }
    return statementsOnly ? origin.withIndices(List.of()) : origin;
  }

  private static String name(List<FlatConstraint> group, Source source, Translation translation) {
    FlatConstraint first = group.get(0);
    String name = first.label();
    if (name.isEmpty()) {
      name =
          first.origin() != null
              ? "the constraint on line " + source.line()
              : first.predicate() + "(" + shown(first.arguments(), translation) + ")";
    }
    return source.indices().isEmpty() ? name : name + " for " + String.join(", ", source.indices());
  }

  private static String shown(List<Value> values, Translation translation) {
    return values.stream()
        .limit(ELEMENTS_SHOWN)
        .map(value -> shown(value, translation))
        .collect(joining(", ", "", values.size() > ELEMENTS_SHOWN ? ", ..." : ""));
  }

  private static String shown(Value value, Translation translation) {
    if (value instanceof FlatVariable variable) {
      String name = translation.name(variable);
      return name.startsWith("X_INTRODUCED_") ? "_" : name;
    }
    if (value instanceof Value.Array array) {
      return "[" + shown(array.values(), translation) + "]";
    }
    return value instanceof Value.Int number ? "" + number.value() : value.toString();
  }
}
