package dev.wherefore.configuration;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.cardinality.Circuit;
import dev.wherefore.internal.cardinality.Expression;
import dev.wherefore.internal.entailment.NamedInstance;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;

/** A constraint that was added to a session. It is equal only to itself. */
final class Addition {
  final Item item;
  private final Expression condition;
  private final int variables;

  /** The condition is over the instance's variables. */
  Addition(int number, String label, Expression condition, NamedInstance model) {
    this.condition = condition;
    variables = model.instance.variables();
    Map<Integer, Integer> originals = new HashMap<>();
    for (int variable : model.visible) {
      originals.put(model.instance.denseLiteral(variable), variable);
    }
    Formula.Builder own = Formula.builder().variables(model.formula.variables());
    clauses(dense -> requireNonNull(originals.get(dense)), own::newVariable)
        .forEach(clause -> own.group(number, clause));
    item = own.label(number, label).build().items().get(0);
  }

  /** Returns its clauses, with the helper variables that they need drawn from a supply. */
  List<int[]> clauses(IntSupplier supply) {
    return clauses(variable -> variable, supply);
  }

  private List<int[]> clauses(IntUnaryOperator renaming, IntSupplier supply) {
    Circuit circuit = new Circuit();
    while (circuit.variables() < variables) {
      circuit.newVariable();
    }
    List<int[]> clauses = circuit.clauses(condition);
    int[] helpers =
        IntArrays.map(IntArrays.range(circuit.variables() - variables), i -> variables + 1 + i);
    clauses.addAll(circuit.definitionsOf(helpers));
    int[] drawn = IntArrays.map(helpers, unused -> supply.getAsInt());
    IntUnaryOperator renamed =
        old -> old <= variables ? renaming.applyAsInt(old) : drawn[old - variables - 1];
    clauses.replaceAll(
        clause -> IntArrays.map(clause, l -> Integer.signum(l) * renamed.applyAsInt(Math.abs(l))));
    return clauses;
  }
}
