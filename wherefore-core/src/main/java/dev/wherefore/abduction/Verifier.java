package dev.wherefore.abduction;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.internal.base.Statistics;
import dev.wherefore.internal.oracle.CdclOracle;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.VerificationException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Checks explanations against the definition. It shares no oracle and no simplification with the
 * search, and uses the CDCL solver on Horn input too.
 */
final class Verifier {
  private final Task task;
  private final SatOracle oracle;
  private final Map<Item, Integer> selectors = new HashMap<>();

  Verifier(Task task, Context context) {
    this.task = task;
    oracle = new CdclOracle(task.instance.variables(), context.budget(), new Statistics());
    int[] literals = task.instance.load(oracle);
    for (int item = 0; item < literals.length; item++) {
      selectors.put(task.problem().formula().items().get(item), literals[item]);
    }
  }

  void check(Explanation explanation) {
    List<Item> items = explanation.hypotheses();
    int[] assumed = items.stream().mapToInt(item -> requireNonNull(selectors.get(item))).toArray();
    require(oracle.isSatisfiable(assumed), explanation, "contradicts the theory");
    require(entailsAll(assumed), explanation, "does not entail the observations");
    BigDecimal cost = BigDecimal.ZERO;
    for (int i = 0; i < assumed.length; i++) {
      IntList rest = IntList.of(assumed);
      rest.swapRemove(i);
      require(!entailsAll(rest.toArray()), explanation, "does not need " + items.get(i));
      cost = cost.add(items.get(i).weight());
    }
    require(cost.compareTo(explanation.cost()) == 0, explanation, "costs " + cost);
  }

  private boolean entailsAll(int[] assumed) {
    return task.manifestations.stream()
        .noneMatch(
            goal -> oracle.isSatisfiable(IntArrays.concat(assumed, IntArrays.negated(goal))));
  }

  private static void require(boolean holds, Explanation explanation, String fault) {
    if (!holds) {
      throw new VerificationException("the explanation " + explanation + " " + fault);
    }
  }
}
