package dev.wherefore.cli;

import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.maxsat.Assignment;
import dev.wherefore.quantified.Valuation;
import dev.wherefore.reduction.Solution;
import dev.wherefore.steps.Step;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes results in one format. */
interface Report {
  default void items(Kind kind, List<Item> items, BigDecimal cost, Formula formula) {
    throw new UnsupportedOperationException("this format has no sets of items");
  }

  default void assignment(Assignment assignment, Formula formula) {
    throw new UnsupportedOperationException("this format has no assignments");
  }

  default void step(int number, Step step, Formula formula) {
    throw new UnsupportedOperationException("this format has no steps");
  }

  default void solution(Solution solution) {
    throw new UnsupportedOperationException("this format has no solutions");
  }

  default void valuation(Valuation valuation, Formula names) {
    throw new UnsupportedOperationException("this format has no valuations");
  }

  default void beginCase(int line, String text) {
    throw new UnsupportedOperationException("this format has no cases");
  }

  /** Ends a case with its summary or, if its line is bad, with the cause. */
  default void endCase(@Nullable Summary summary, String cause) {
    throw new UnsupportedOperationException("this format has no cases");
  }

  /** Hears that a cheaper result was found. The result itself comes at the end. */
  default void improved(BigDecimal cost) {}

  default boolean isFormat(Class<? extends Report> format) {
    return format.isInstance(this);
  }

  /** Passes on what only one format shows. */
  default <R extends Report> void ifFormat(Class<R> format, Consumer<R> use) {
    if (format.isInstance(this)) {
      use.accept(format.cast(this));
    }
  }

  /** Writes the summary, and returns the exit code. */
  int end(Summary summary);

  /** Returns a 0 or 1 for each variable. */
  static String bits(Assignment assignment) {
    StringBuilder bits = new StringBuilder(assignment.variables());
    for (int variable = 1; variable <= assignment.variables(); variable++) {
      bits.append(assignment.isTrue(variable) ? '1' : '0');
    }
    return bits.toString();
  }

  static StringBuilder numbers(String prefix, List<Item> items) {
    StringBuilder line = new StringBuilder(prefix);
    items.forEach(item -> line.append(' ').append(item.number()));
    return line;
  }
}
