package dev.wherefore.configuration;

import dev.wherefore.internal.encoding.Circuit;
import dev.wherefore.internal.encoding.Expression;
import dev.wherefore.internal.logic.IntArrays;
import dev.wherefore.logic.Item;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;

/** A constraint that was added to a session. It is equal only to itself. */
final class Addition {
  final Item item;
  private final Expression condition;
  private final int variables;

  /** The condition is over the instance's variables, and the item states it in the formula's. */
  Addition(Item item, Expression condition, int variables) {
    this.item = item;
    this.condition = condition;
    this.variables = variables;
  }

  /** Returns its clauses, with the helper variables that they need drawn from a supply. */
  List<int[]> clauses(IntSupplier supply) {
    return encode(condition, variables, supply);
  }

  static List<int[]> encode(Expression condition, int variables, IntSupplier supply) {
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
        literal ->
            Math.abs(literal) <= variables
                ? literal
                : Integer.signum(literal) * drawn[Math.abs(literal) - variables - 1];
    clauses.replaceAll(clause -> IntArrays.map(clause, renamed));
    return clauses;
  }
}
