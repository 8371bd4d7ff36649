package dev.wherefore.models.internal.flatzinc;

import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mus;
import dev.wherefore.conflict.Subset;
import dev.wherefore.internal.base.Assumption;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Progress;
import dev.wherefore.logic.Status;
import dev.wherefore.logic.TooLargeException;
import dev.wherefore.model.ConstraintModel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Proves conflicts over all integers. The constraints of one conflict often bound their variables,
 * where those of the declarations did not. What stays unbounded is left out, which can only add
 * solutions.
 *
 * @param hard without the definitions
 * @param definitions the total functions that give introduced variables their values
 */
record AssumedRanges(
    boolean suffices,
    Formula formula,
    List<FlatConstraint> hard,
    List<List<FlatConstraint>> items,
    Map<FlatVariable, FlatConstraint> definitions)
    implements Assumption {
  /** To list all conflicts can take far longer than the answer that waits for it. */
  private static final int MAX_CONFLICTS = 200;

  private static final Duration TIME_FOR_ALL_CONFLICTS = Duration.ofSeconds(10);

  @Override
  public boolean provesConflict(BitSet kept, Options options) {
    List<FlatConstraint> calls = needed(kept);
    BoundsPropagation bounds = new BoundsPropagation(calls);
    if (bounds.hasFailed()) {
      return true;
    }
    Unbounded before = new Unbounded(calls, bounds);
    calls = calls.stream().filter(call -> !before.isObstacle(call)).toList();
    Unbounded ranges = new Unbounded(calls, bounds);
    FlatModel relaxed = new FlatModel("");
    calls.stream().filter(call -> !ranges.isAssumed(call)).forEach(relaxed.constraints::add);
    try {
      ConstraintModel.Builder model = ConstraintModel.builder();
      Translation translation = new Translation(relaxed, ranges, EnumNames.NONE, model);
      translation.start(true);
      for (FlatConstraint call : relaxed.constraints) {
        model.hard(translation.condition(call));
      }
      Outcome<Subset<Item>> conflict =
          Mus.one(Constraints.of(model.build().formula()), quiet(options));
      return conflict.best().isPresent();
    } catch (InputException | TooLargeException tooLarge) {
      return false;
    }
  }

  private List<FlatConstraint> needed(BitSet kept) {
    List<FlatConstraint> calls = new ArrayList<>(hard);
    kept.stream().forEach(item -> calls.addAll(items.get(item)));
    Set<FlatVariable> reached = new HashSet<>();
    for (int next = 0; next < calls.size(); next++) {
      calls
          .get(next)
          .forEachVariable(
              variable -> {
                FlatConstraint definition = definitions.get(variable);
                if (definition != null && reached.add(variable)) {
                  calls.add(definition);
                }
              });
    }
    return calls;
  }

  @Override
  public boolean provesEveryConflict(Options options) {
    Options brief =
        quiet(options)
            .withMaxResults(MAX_CONFLICTS)
            .withBudget(options.budget().child(TIME_FOR_ALL_CONFLICTS));
    // The listing itself is complete only if each conflict has its proof.
    return Mus.all(Constraints.of(formula), brief, unused -> {}).status() == Status.COMPLETE;
  }

  private static Options quiet(Options options) {
    return options.withVerify(false).withProgress(new Progress() {});
  }
}
