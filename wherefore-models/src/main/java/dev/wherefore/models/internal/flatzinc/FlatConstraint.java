package dev.wherefore.models.internal.flatzinc;

import dev.wherefore.logic.Source;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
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

  /** Returns a constraint that stands in no file as such. */
  public static FlatConstraint implied(String predicate, Value first, Value second, int line) {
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

  boolean isReified() {
    return !arguments.isEmpty() && (predicate.endsWith("_reif") || predicate.endsWith("_imp"));
  }

  /** Returns the call that this one reifies, or else itself. */
  FlatConstraint plain() {
    if (!isReified()) {
      return this;
    }
    String stem = predicate.substring(0, predicate.lastIndexOf('_'));
    return new FlatConstraint(
        stem, arguments.subList(0, arguments.size() - 1), line, null, "", null);
  }

  /** Returns the variable whose value this call computes, as far as the compiler tells. */
  @Nullable FlatVariable result() {
    // The compiler leaves defines_var off a call that a library makes.
    boolean computes = predicate.endsWith("_reif") || predicate.endsWith("_element");
    return defines == null
            && computes
            && !arguments.isEmpty()
            && last() instanceof FlatVariable last
        ? last
        : defines;
  }

  /** Returns the arguments, with the elements in place of each array. */
  Stream<Value> operands() {
    return arguments.stream().flatMap(argument -> argument.cells().stream());
  }

  /** Visits a variable once for each time that it occurs. */
  public void forEachVariable(Consumer<FlatVariable> each) {
    for (Value argument : arguments) {
      for (Value one : argument.cells()) {
        if (one instanceof FlatVariable variable) {
          each.accept(variable);
        }
      }
    }
  }
}
