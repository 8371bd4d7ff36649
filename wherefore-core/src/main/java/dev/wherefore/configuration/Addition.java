package dev.wherefore.configuration;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.cp.encode.WideVariable;
import dev.wherefore.internal.entailment.NamedInstance;
import dev.wherefore.internal.read.Facts;
import dev.wherefore.internal.subset.FormulaSystem;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.model.ConstraintModel;
import dev.wherefore.model.Expr;
import dev.wherefore.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;

/** A constraint that was added to a session. It is equal only to itself. */
final class Addition {
  final Item item;

  /** The condition, encoded as a model of its own. */
  private final List<int[]> encoded = new ArrayList<>();

  /** By variable of that encoding: the instance's variable that it is, or 0 for a helper. */
  private final int[] shared;

  Addition(int number, String label, Expr condition, NamedInstance model, Vocabulary names) {
    ConstraintModel own = modelOf(condition, names);
    Formula formula = own.formula();
    encoded.addAll(formula.items().get(0).clauses());
    encoded.addAll(formula.hardClauses());
    shared = new int[formula.variables() + 1];
    Iterator<WideVariable> wide =
        FormulaSystem.of(formula).wideVariables(Budget.unlimited()).iterator();
    Facts.of(own)
        .forEach(
            (variable, facts) -> {
              int[] meaning = requireNonNull(names.meanings().get(variable));
              List<Integer> bits = facts.length > 0 ? List.of() : wide.next().bits();
              for (int i = 0; i < meaning.length; i++) {
                shared[facts.length > 0 ? facts[i] : bits.get(i)] = meaning[i];
              }
            });

    Map<Integer, Integer> originals = new HashMap<>();
    for (int variable : model.visible) {
      originals.put(model.instance.denseLiteral(variable), variable);
    }
    Formula.Builder shown = Formula.builder().variables(model.formula.variables());
    clauses(dense -> requireNonNull(originals.get(dense)), shown::newVariable)
        .forEach(clause -> shown.group(number, clause));
    item = shown.label(number, label).build().items().get(0);
  }

  /** Declares only the variables that the condition uses. */
  private static ConstraintModel modelOf(Expr condition, Vocabulary names) {
    ConstraintModel all =
        ConstraintModel.builder()
            .declare(names.meanings().keySet().toArray(new Variable[0]))
            .soft("", condition)
            .build();
    List<Variable> used = all.variables(all.formula().items().get(0));
    ConstraintModel own =
        ConstraintModel.builder()
            .declare(used.toArray(new Variable[0]))
            .soft("", condition)
            .build();
    if (FormulaSystem.of(own.formula()).hasHiddenVariables()) {
      throw new IllegalArgumentException(
          "the constraint has a variable that the model does not declare");
    }
    return own;
  }

  /** Returns its clauses, with the helper variables that they need drawn from a supply. */
  List<int[]> clauses(IntSupplier supply) {
    return clauses(variable -> variable, supply);
  }

  private List<int[]> clauses(IntUnaryOperator renaming, IntSupplier supply) {
    int[] renamed = new int[shared.length];
    for (int variable = 1; variable < shared.length; variable++) {
      renamed[variable] =
          shared[variable] == 0 ? supply.getAsInt() : renaming.applyAsInt(shared[variable]);
    }
    return encoded.stream()
        .map(
            clause ->
                IntArrays.map(
                    clause, literal -> Integer.signum(literal) * renamed[Math.abs(literal)]))
        .toList();
  }
}
