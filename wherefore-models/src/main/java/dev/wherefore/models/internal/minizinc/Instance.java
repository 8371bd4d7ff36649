package dev.wherefore.models.internal.minizinc;

import dev.wherefore.logic.Source;
import dev.wherefore.models.internal.flatzinc.FlatConstraint;
import java.util.ArrayList;
import java.util.List;

/**
 * A guarded part in one turn of its loops: an item.
 *
 * @param indices as {@link Guards.Guard#indices} gives them
 * @param calls what it requires
 * @param isApart whether it was compiled on its own, as its statement {@link Leaks}
 */
record Instance(
    int number,
    Guards.Guard guard,
    String indices,
    String label,
    List<FlatConstraint> calls,
    boolean isApart) {
  Instance(int number, Guards.Guard guard, String indices, String label) {
    this(number, guard, indices, label, new ArrayList<>(), false);
  }

  Instance apart() {
    return new Instance(number, guard, indices, label, new ArrayList<>(), true);
  }

  private List<String> values() {
    return indices.isEmpty() ? List.of() : List.of(indices.split("\t"));
  }

  String name() {
    String text = guard.part().text().toString();
    String name = text;
    if (!label.isEmpty()) {
      name = guard.part().isLabelled() || guard.isOnlyOne() ? label : label + ": " + text;
    }
    return indices.isEmpty() ? name : name + " for " + String.join(", ", values());
  }

  /** A statement that is not split is cited from its keyword on. */
  Source source() {
    Statement statement = guard.statement();
    Span span = guard.isOnlyOne() ? statement.whole() : guard.part().whole();
    ModelFile file = statement.file();
    return new Source(
        file.name,
        span.get(0).line(),
        file.column(span.get(0).start()),
        span.last().line(),
        file.column(span.last().end() - 1),
        values(),
        statement.number());
  }
}
