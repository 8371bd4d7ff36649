package dev.wherefore.maxsat;

import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.cp.encode.ModelClauses;
import dev.wherefore.internal.cp.graph.Network;
import dev.wherefore.logic.Item;
import dev.wherefore.model.Variable;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A truth value for each variable of a formula, and the weight of the items that it violates. */
public final class Assignment {
  private final Model model;
  private final int variables;
  private final BigDecimal cost;

  /** For a constraint model: the model, and the values of its nodes. */
  private final @Nullable ModelClauses source;

  private final long[] values;

  Assignment(ModelClauses source, long[] values, BigDecimal cost) {
    this.source = source;
    this.values = values;
    this.cost = cost;
    Network network = source.network();
    model = literal -> network.holds(Math.abs(literal), values) == (literal > 0);
    variables = network.facts();
  }

  Assignment(Model model, int variables, BigDecimal cost) {
    source = null;
    values = new long[0];
    this.model = model;
    this.variables = variables;
    this.cost = cost;
  }

  /** Returns the number of the formula's variables or, for a constraint model, of its facts. */
  public int variables() {
    return variables;
  }

  /** Tells whether a literal holds. */
  public boolean isTrue(int literal) {
    if (literal == 0 || literal < -variables || literal > variables) {
      throw new IllegalArgumentException(literal + " is no literal of this formula");
    }
    return model.isTrue(literal);
  }

  /** Tells whether an item holds. */
  public boolean satisfies(Item item) {
    return source == null
        ? model.satisfiesAll(item.clauses())
        : values[source.network().items().get(item.number() - 1).id] == 1;
  }

  /** Returns the value of a variable that the constraint model declares; true is 1. */
  public long value(Variable variable) {
    int place = source == null ? -1 : source.placeOf(variable);
    if (source == null || place < 0) {
      throw new IllegalArgumentException(variable + " is not declared in this model");
    }
    return values[source.network().variable(place).id];
  }

  /** Returns the sum of the weights of the violated items. */
  public BigDecimal cost() {
    return cost;
  }
}
