package dev.wherefore.internal.entailment;

import dev.wherefore.internal.base.Instance;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.cp.encode.WideVariable;
import dev.wherefore.internal.oracle.CdclOracle;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.FormulaSystem;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Formula;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A formula as solvers see it, with the variables that its user knows. */
public final class NamedInstance {
  public final FormulaSystem system;
  public final Formula formula;
  public final Instance instance;

  /** The named variables or, where none has a name, all; in the formula's numbering. */
  public final int[] shown;

  /** The same variables in the instance's numbering. */
  public final int[] dense;

  /** The variables of a constraint model whose values have no names. */
  public final List<WideVariable> wide;

  /** The shown variables and the bits of the wide ones, in the formula's numbering. */
  public final int[] visible;

  public NamedInstance(Formula formula, Budget budget) {
    system = FormulaSystem.of(formula);
    this.formula = system.encoded(budget);
    shown =
        formula.variableNames().isEmpty() && !system.isEncoded()
            ? IntArrays.map(IntArrays.range(formula.variables()), place -> place + 1)
            : formula.variableNames().keySet().stream().mapToInt(Integer::intValue).toArray();
    wide = system.wideVariables(budget);
    visible =
        IntArrays.concat(
            shown,
            wide.stream().flatMap(one -> one.bits().stream()).mapToInt(bit -> bit).toArray());
    instance = new Instance(formula, List.of(visible), system.weights());
    dense = IntArrays.map(shown, instance::denseLiteral);
  }

  /** Gives an oracle the hard clauses and all items, without selectors. */
  public CdclOracle loadInto(CdclOracle oracle) {
    oracle.addClauses(instance.hard());
    for (int item = 0; item < instance.itemCount(); item++) {
      oracle.addClauses(instance.item(item));
    }
    return oracle;
  }

  /** Returns a model with few true variables, or null if there is none. */
  public @Nullable Model sparseModel(Context context) {
    CdclOracle oracle =
        loadInto(CdclOracle.sparse(instance.variables(), context.budget(), context.statistics()));
    return oracle.isSatisfiable() ? oracle.snapshot(instance.variables()) : null;
  }
}
