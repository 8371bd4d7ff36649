package dev.wherefore.abduction;

import dev.wherefore.internal.abduce.AbductionSearch;
import dev.wherefore.internal.abduce.CompiledTheory;
import dev.wherefore.internal.base.Clauses;
import dev.wherefore.internal.base.FactIndex;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.FormulaSystem;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * A theory and its hypotheses, prepared for many sets of observations. Several threads may ask at
 * once.
 */
public final class CompiledAbduction {
  private final Formula formula;
  private final FormulaSystem system;
  private volatile @Nullable CompiledTheory compiled;
  private volatile @Nullable FactIndex facts;

  private CompiledAbduction(Formula formula) {
    this.formula = formula;
    system = FormulaSystem.of(formula).asClauses();
  }

  /**
   * Lists the minimal explanations of each atom of a Horn theory. If it is not Horn, or they are
   * too many, it warns and uses warm oracles alone.
   *
   * @param theory its hard clauses are the theory, and its items the hypotheses
   */
  public static CompiledAbduction of(Formula theory, Options options) {
    CompiledAbduction abduction = new CompiledAbduction(theory);
    AtomicBoolean general = new AtomicBoolean();
    Status unused =
        new Context(options)
            .run(
                own -> {
                  CompiledTheory plain = abduction.compiled(own);
                  general.set(!plain.isHorn());
                  abduction.compiled = plain.labelled(own);
                });
    CompiledTheory compiled = abduction.compiled;
    if (compiled == null || !compiled.hasLabels()) {
      options
          .warnings()
          .accept(
              (general.get() ? "the theory is not Horn" : "too many explanations to list")
                  + "; answering with warm oracles");
    }
    return abduction;
  }

  /**
   * Finds a cheapest explanation of facts such as {@code wet}, {@code -rain} or {@code x = 3}.
   *
   * @throws IllegalArgumentException if the theory lacks one of them
   */
  public Outcome<Explanation> cheapest(List<String> observed, Options options) {
    FactIndex index = facts;
    if (index == null) {
      index = FactIndex.of(formula);
      facts = index;
    }
    return cheapest(observed.stream().mapToInt(index::required).toArray(), options);
  }

  /** Finds a cheapest explanation of all these literals. */
  public Outcome<Explanation> cheapest(int[] observed, Options options) {
    Formula.builder().hard(observed);
    FormulaSystem own = system.observing(Clauses.units(observed));
    return Abduction.run(own, formula, options)
        .cheapest(
            (bounds, context, offer) -> {
              if (!compiled(context).explain(observed, bounds, context)) {
                own.search(AbductionSearch.cheapest(own, bounds), context, offer);
              }
            });
  }

  /** The budget may have ended before the theory was compiled. */
  private CompiledTheory compiled(Context context) {
    CompiledTheory known = compiled;
    if (known == null) {
      known = CompiledTheory.of(system, context.budget());
      compiled = known;
    }
    return known;
  }
}
