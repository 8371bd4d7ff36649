package dev.wherefore.owl.internal.answer;

import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mcs;
import dev.wherefore.conflict.Mus;
import dev.wherefore.conflict.Subset;
import dev.wherefore.internal.logic.Stopped;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import java.util.List;
import java.util.function.Consumer;

/** What to find for each entailment. */
public record Goal(boolean repairs, boolean onlySmallest) {
  public static final Goal ALL_JUSTIFICATIONS = new Goal(false, false);

  /** Searches constraints that conflict where the entailment follows. */
  public <T> void search(Constraints<T> constraints, Context context, Consumer<List<T>> each) {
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
