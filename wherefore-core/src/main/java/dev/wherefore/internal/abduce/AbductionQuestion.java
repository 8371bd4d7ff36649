package dev.wherefore.internal.abduce;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Minimality;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.subset.FormulaSystem;
import dev.wherefore.internal.subset.Part;
import dev.wherefore.internal.subset.Question;
import dev.wherefore.internal.subset.Side;
import dev.wherefore.internal.subset.SubsetOracle;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Status;
import dev.wherefore.logic.VerificationException;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Minimal explanations: how one is checked, and why there is none. */
public final class AbductionQuestion implements Question {
  private static final String IN_GENERAL =
      "no set of hypotheses that is consistent with the theory entails all observations";

  private final FormulaSystem system;
  private final Formula formula;
  private @Nullable SubsetOracle theory;
  private @Nullable SubsetOracle denial;

  public AbductionQuestion(FormulaSystem system, Formula formula) {
    this.system = system;
    this.formula = formula;
  }

  @Override
  public void inspect(int[] set, Context context) {
    if (!context.options().verify()) {
      return;
    }
    if (theory == null || denial == null) {
      Context fresh = Context.detached(context.budget(), context.options());
      theory = system.checker(fresh);
      denial = system.withDenied(fresh.budget()).checker(fresh);
    }
    if (!theory.isConsistent(set)) {
      throw new VerificationException(
          Minimality.describe(set, formula.items()::get) + " contradicts the theory");
    }
    Minimality.require(set, new Side(denial, true)::holds, "explanation", formula.items()::get);
  }

  @Override
  public boolean isCertain(Aim aim, int @Nullable [] best, Options options) {
    return system.assumption().isEmpty();
  }

  /** Returns the most specific reason that it finds within the budget. */
  @Override
  public String whyNone(Context context) {
    AtomicReference<String> reason = new AtomicReference<>(IN_GENERAL);
    Status unused = context.run(own -> reason.set(findReason(own)));
    return requireNonNull(reason.get());
  }

  private String findReason(Context context) {
    if (Part.whole(system, context).conflictsAlone()) {
      return "the theory contradicts itself";
    }
    String single = system.isClausal() ? blameOneObservation(context) : null;
    if (single != null) {
      return single;
    }
    return Part.whole(system.withObserved(context.budget()), context).conflictsAlone()
        ? "the theory rules out that the observations hold together"
        : IN_GENERAL;
  }

  private @Nullable String blameOneObservation(Context context) {
    Task task = new Task(system.clauses(context.budget()));
    Theory rules = new Theory(task, context);
    boolean allConsistent = rules.allows(task.hypotheses());
    for (int[] original : system.observed(context.budget())) {
      for (int[] clause : task.instance.translate(List.of(original))) {
        String name = "'" + formula.describe(original) + "'";
        if (!IntArrays.any(clause, rules.oracle()::isSatisfiable)) {
          return "the theory rules out " + name;
        }
        if (allConsistent && !rules.entails(task.hypotheses(), clause)) {
          return name + " does not follow even from all hypotheses together";
        }
      }
    }
    return null;
  }
}
