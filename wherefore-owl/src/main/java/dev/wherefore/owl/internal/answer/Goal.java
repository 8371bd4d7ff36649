package dev.wherefore.owl.internal.answer;

import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mcs;
import dev.wherefore.conflict.Mus;
import dev.wherefore.conflict.Subset;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.owl.internal.syntax.Node;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * What to find for each entailment.
 *
 * @param avoided a smallest set has the fewest of these, and only then the fewest axioms
 */
public record Goal(boolean repairs, boolean onlySmallest, Set<Node> avoided) {
  public static final Goal ALL_JUSTIFICATIONS = new Goal(false, false, Set.of());

  /** More than any justification has axioms. */
  private static final long AVOIDED_COST = 1 << 24;

  /** Returns the same preference, for one smallest justification. */
  public Goal smallestJustification() {
    return new Goal(false, true, avoided);
  }

  public long cost(List<Node> set) {
    return set.stream().mapToLong(this::cost).sum();
  }

  private long cost(Node axiom) {
    return avoided.contains(axiom) ? AVOIDED_COST : 1;
  }

  /** Searches constraints that conflict where the entailment follows. */
  public void search(Constraints<Node> constraints, Context context, Consumer<List<Node>> each) {
    search(constraints, axiom -> axiom, context, each);
  }

  <T> void search(
      Constraints<T> given, Function<T, Node> axiomOf, Context context, Consumer<List<T>> each) {
    Constraints<T> constraints =
        avoided.isEmpty()
            ? given
            : given.withWeights(item -> BigDecimal.valueOf(cost(axiomOf.apply(item))));
    Options options = Options.defaults().withBudget(context.budget()).withThreads(1);
    options = context.options().satLibrary().map(options::withSatLibrary).orElse(options);
    Consumer<Subset<T>> members = set -> each.accept(set.members());
    Outcome<Subset<T>> outcome;
    if (onlySmallest) {
      outcome = repairs ? Mcs.cheapest(constraints, options) : Mus.cheapest(constraints, options);
      outcome.best().ifPresent(members);
    } else {
      outcome =
          repairs ? Mcs.all(constraints, options, members) : Mus.all(constraints, options, members);
    }
    if (outcome.status() == Status.OUT_OF_MEMORY) {
      throw new OutOfMemoryError();
    }
    if (outcome.status() != Status.COMPLETE) {
      throw new Stopped();
    }
  }
}
