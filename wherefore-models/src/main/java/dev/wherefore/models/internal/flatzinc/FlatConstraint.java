package dev.wherefore.models.internal.flatzinc;

import dev.wherefore.logic.Source;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A call of a predicate.
 *
 * @param label the names that the model gave it, or an empty text
 * @param origin its place in the MiniZinc model, if the compiler kept that
 */
public record FlatConstraint(
    String predicate,
    List<Value> arguments,
    int line,
    @Nullable FlatVariable defines,
    String label,
    @Nullable Source origin) {

  /** Returns a constraint that a declaration implies. */
  static FlatConstraint implied(String predicate, Value first, Value second, int line) {
    return new FlatConstraint(predicate, List.of(first, second), line, null, "", null);
  }

  public Value argument(int place) {
    if (place < 0 || place >= arguments.size()) {
      throw new IllegalArgumentException("too few arguments");
    }
    return arguments.get(place);
  }

  public Value last() {
    return argument(arguments.size() - 1);
  }

  /** Visits a variable once for each time that it occurs. */
  public void forEachVariable(Consumer<FlatVariable> each) {
    for (Value argument : arguments) {
      for (Value one : argument instanceof Value.Array all ? all.values() : List.of(argument)) {
        if (one instanceof FlatVariable variable) {
          each.accept(variable);
        }
      }
    }
  }
}
