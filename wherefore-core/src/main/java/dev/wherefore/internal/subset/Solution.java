package dev.wherefore.internal.subset;

import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.cp.encode.ModelClauses;
import dev.wherefore.logic.Item;
import java.util.OptionalLong;

/** Values for the variables of a formula, in its own numbering. */
public interface Solution extends Model {
  /** Returns the number of variables or, for a constraint model, of facts. */
  int variables();

  boolean satisfies(Item item);

  /** Returns the value of a variable that a constraint model declares. */
  OptionalLong value(Object variable);

  /** A solution of plain clauses. */
  record OfClauses(Model model, int variables) implements Solution {
    @Override
    public boolean isTrue(int literal) {
      return model.isTrue(literal);
    }

    @Override
    public boolean satisfies(Item item) {
      return model.satisfiesAll(item.clauses());
    }

    @Override
    public OptionalLong value(Object variable) {
      return OptionalLong.empty();
    }
  }

  /** The values of a constraint model's nodes. */
  final class OfModel implements Solution {
    private final ModelClauses model;
    private final long[] values;

    OfModel(ModelClauses model, long[] values) {
      this.model = model;
      this.values = values;
    }

    @Override
    public int variables() {
      return model.network().facts();
    }

    @Override
    public boolean isTrue(int literal) {
      return model.network().holds(Math.abs(literal), values) == (literal > 0);
    }

    @Override
    public boolean satisfies(Item item) {
      return values[model.network().items().get(item.number() - 1).id] == 1;
    }

    @Override
    public OptionalLong value(Object variable) {
      int place = model.placeOf(variable);
      return place < 0
          ? OptionalLong.empty()
          : OptionalLong.of(values[model.network().variable(place).id]);
    }
  }
}
