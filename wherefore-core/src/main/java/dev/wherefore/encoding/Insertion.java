package dev.wherefore.encoding;

import dev.wherefore.internal.base.ClauseSink;
import dev.wherefore.internal.cardinality.TooLarge;
import dev.wherefore.logic.Formula;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs an encoding twice: to measure it while nothing is kept, and then into a formula. */
final class Insertion implements ClauseSink {
  private Formula.@Nullable Builder formula;
  private long size;

  private Insertion() {}

  static void into(Formula.Builder formula, int[] literals, Consumer<ClauseSink> encoding) {
    Insertion insertion = new Insertion();
    encoding.accept(insertion);
    Arrays.stream(literals).forEach(literal -> formula.variables(Math.abs(literal)));
    insertion.formula = formula;
    encoding.accept(insertion);
  }

  @Override
  public int newVariable() {
    return formula == null ? 1 : formula.newVariable();
  }

  @Override
  public void addClause(int... literals) {
    if (formula == null) {
      size += literals.length;
      TooLarge.check(size);
    } else {
      formula.hard(literals);
    }
  }
}
