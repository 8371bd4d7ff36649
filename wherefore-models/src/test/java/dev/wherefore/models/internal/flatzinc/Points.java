package dev.wherefore.models.internal.flatzinc;

import dev.wherefore.internal.base.Statistics;
import dev.wherefore.internal.oracle.CdclOracle;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import dev.wherefore.model.ConstraintModel;
import dev.wherefore.model.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** All assignments to the first variables of a model, each of which runs from min to max. */
public record Points(int variables, int min, int max) {
  public List<List<Integer>> where(Predicate<int[]> meaning) {
    int size = max - min + 1;
    List<List<Integer>> found = new ArrayList<>();
    for (int number = 0; number < Math.pow(size, variables); number++) {
      int[] point = new int[variables];
      int rest = number;
      for (int place = variables - 1; place >= 0; place--, rest /= size) {
        point[place] = min + rest % size;
      }
      if (meaning.test(point)) {
        found.add(Arrays.stream(point).boxed().toList());
      }
    }
    return found;
  }

  public List<List<Integer>> all() {
    return where(point -> true);
  }

  /** Returns those that are left with these items on, and all others off. */
  public List<List<Integer>> solutions(Formula formula, Predicate<Item> on) {
    ConstraintModel model = ConstraintModel.of(formula).orElseThrow();
    CdclOracle oracle = new CdclOracle(formula.variables(), Budget.unlimited(), new Statistics());
    oracle.addClauses(formula.hardClauses());
    formula.items().stream().filter(on).forEach(item -> oracle.addClauses(item.clauses()));
    return where(
        point -> {
          int[] facts = new int[variables];
          for (int place = 0; place < variables; place++) {
            Variable variable = model.variables().get(place);
            facts[place] = model.literal(variable, point[place]);
          }
          return Arrays.stream(facts).allMatch(fact -> fact != 0) && oracle.isSatisfiable(facts);
        });
  }
}
