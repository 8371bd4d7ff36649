package dev.wherefore.internal.mus;

import dev.wherefore.internal.base.Assumption;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Minimality;
import dev.wherefore.internal.base.SourceCheck;
import dev.wherefore.internal.base.Weights;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.ItemSystem;
import dev.wherefore.internal.subset.Question;
import dev.wherefore.internal.subset.Side;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.VerificationException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Minimal conflicts or minimal repairs: how one is checked, and when an answer is certain. */
public final class SubsetQuestion implements Question {
  private final ItemSystem system;
  private final boolean ofConflicts;
  private final IntFunction<?> names;
  private final Optional<Assumption> assumption;
  private @Nullable Side checker;

  /** Whether a conflict was found that may rest on the assumption. */
  private boolean doubtful;

  public SubsetQuestion(ItemSystem system, boolean ofConflicts, IntFunction<?> names) {
    this.system = system;
    this.ofConflicts = ofConflicts;
    this.names = names;
    assumption = system.assumption();
  }

  @Override
  public String whyNone(Context context) {
    return ofConflicts ? "the constraints are satisfiable" : "the hard part conflicts on its own";
  }

  @Override
  public void inspect(int[] set, Context context) {
    Options options = context.options();
    if (ofConflicts && assumption.isPresent() && !doubtful) {
      doubtful = !assumption.get().provesConflict(kept(set), options);
    }
    if (!options.verify()) {
      return;
    }
    if (checker == null) {
      checker = new Side(system.checker(Context.detached(context.budget(), options)), ofConflicts);
    }
    String noun = ofConflicts ? "conflict" : "repair";
    Minimality.require(set, checker::holds, noun, names);
    Optional<SourceCheck> source = system.sourceCheck();
    if (source.isPresent()
        && !doubtful
        && source.get().refutes(!ofConflicts, kept(set), options.withBudget(context.budget()))) {
      throw new VerificationException(
          Minimality.describe(set, names) + " is no " + noun + " in the model's own text");
    }
  }

  @Override
  public boolean isCertain(Aim aim, int @Nullable [] best, Options options) {
    if (assumption.isEmpty() || ofConflicts) {
      return !doubtful;
    }
    Assumption ranges = assumption.get();
    if (best == null || best.length == 0) {
      return best != null || ranges.provesConflict(new BitSet(), options);
    }
    Weights weights = system.weights();
    return switch (aim) {
      case ALL -> ranges.provesEveryConflict(options);
      case CHEAPEST ->
          ranges.provesCheapestRepair(weights.decimal(weights.sum(best)), weights, options);
      case ANY ->
          !IntArrays.any(
              best,
              member ->
                  !ranges.provesConflict(
                      kept(IntArrays.without(best, new int[] {member})), options));
    };
  }

  /** Returns the members of a conflict, or what a repair leaves. */
  private BitSet kept(int[] set) {
    BitSet kept = new BitSet();
    Arrays.stream(set).forEach(kept::set);
    if (!ofConflicts) {
      kept.flip(0, system.weights().size());
    }
    return kept;
  }
}
