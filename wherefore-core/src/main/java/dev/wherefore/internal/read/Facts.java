package dev.wherefore.internal.read;

import dev.wherefore.model.ConstraintModel;
import dev.wherefore.model.Variable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** The variables of a model's formula that say which value a variable of the model has. */
public final class Facts {
  private Facts() {}

  /** Returns them by variable, in order. One with too many values has none. */
  public static Map<Variable, int[]> of(ConstraintModel model) {
    Map<Variable, int[]> facts = new LinkedHashMap<>();
    model.variables().forEach(variable -> facts.put(variable, new int[0]));
    // Those of one variable have consecutive numbers, which end where those of the next begin.
    int end = model.formula().variableNames().size() + 1;
    for (int i = model.variables().size() - 1; i >= 0; i--) {
      Variable variable = model.variables().get(i);
      int first = Math.abs(model.literal(variable, variable.lowerBound()));
      if (first != 0) {
        facts.put(variable, IntStream.range(first, end).toArray());
        end = first;
      }
    }
    return facts;
  }
}
