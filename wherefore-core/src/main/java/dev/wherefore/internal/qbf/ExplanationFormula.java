package dev.wherefore.internal.qbf;

import dev.wherefore.internal.base.ClauseSink;
import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.cardinality.TooLarge;
import dev.wherefore.internal.cardinality.Watchdog;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Formula (8) of Ignatiev, Morgado and Marques-Silva (2016) in prenex CNF: some picks within a cost
 * have a model of R, and for all values of a second copy of the variables, some clause of S is
 * false.
 */
public final class ExplanationFormula implements ClauseSink {
  public final List<int[]> clauses = new ArrayList<>();

  /** The last variable of each block: ∃, ∀ and ∃. */
  public final int[] blockEnds = new int[3];

  private int variables;
  private long literals;

  public ExplanationFormula(
      Instance instance, List<int[]> manifestations, @Nullable BigDecimal bound) {
    TwoLevel formula = TwoLevel.ofAbduction(instance, manifestations);
    variables = formula.variables;
    addClauses(formula.r);
    if (bound != null) {
      BigDecimal unit = instance.weights().decimal(BigInteger.ONE);
      Watchdog.atMostGlobally(
          this,
          bound.divide(unit, 0, RoundingMode.FLOOR).toBigInteger(),
          instance.weights(),
          formula.shared);
    }
    blockEnds[0] = variables;
    int shift = variables - formula.shared.length;
    variables += formula.variables - formula.shared.length;
    blockEnds[1] = variables;
    IntList failures = new IntList();
    for (int[] clause : formula.s) {
      failures.add(newVariable());
      for (int literal : clause) {
        addClause(
            -variables,
            -(formula.isShared(literal) ? literal : literal + Integer.signum(literal) * shift));
      }
    }
    addClause(failures.toArray());
    blockEnds[2] = variables;
  }

  @Override
  public int newVariable() {
    return ++variables;
  }

  @Override
  public void addClause(int... clause) {
    literals += clause.length;
    TooLarge.check(literals);
    clauses.add(clause);
  }
}
