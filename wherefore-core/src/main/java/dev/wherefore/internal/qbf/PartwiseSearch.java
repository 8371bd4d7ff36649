package dev.wherefore.internal.qbf;

import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.base.Bounds;
import dev.wherefore.internal.base.Model;
import dev.wherefore.internal.base.Rescue;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.internal.oracle.SatOracle;
import dev.wherefore.internal.qbf.IndependentParts.Part;
import dev.wherefore.logic.Progress;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Answers a question from the answers for independent parts. If R has a model, the formula holds
 * when every part does, the cheapest counterexample fails in one part and is cheapest in the
 * others, and the worst case is the worst in each part.
 */
final class PartwiseSearch {
  private final QAllSearch whole;
  private final IndependentParts split;
  private final List<Part> parts;
  private final Context context;

  /** The least that failing has cost so far, over the cheapest model of R. */
  private @Nullable BigDecimal leastExtra;

  PartwiseSearch(QAllSearch whole, IndependentParts split, Context context) {
    this.whole = whole;
    this.split = split;
    this.context = context;
    parts = split.parts;
  }

  void run() {
    context.statistics().counter("independent parts").set(parts.size());
    TwoLevel formula = whole.formula;
    SatOracle oracle = formula.oracle(context, formula.r);
    if (!oracle.isSatisfiable()) {
      whole.decided(null);
      whole.addRemark(context);
      return;
    }
    Model allowed = oracle.snapshot(formula.variables);
    for (int part = 0; part < parts.size(); part++) {
      QAllSearch search = search(part, Goal.HOLDS, model -> {});
      Stopped.unlessComplete(search.race(context.fork(context.budget())));
      Model counterexample = search.counterexample;
      if (counterexample != null) {
        whole.decided(split.changed(allowed, part, counterexample));
        if (whole.question == Goal.MIN_UNSAT) {
          cheapestCounterexample(part);
        }
        whole.addRemark(context);
        return;
      }
    }
    whole.decided(null);
    if (whole.question == Goal.MAX_MINSAT) {
      worstCase(allowed);
    }
  }

  private QAllSearch search(int place, Goal question, Consumer<Model> onBetter) {
    Part part = parts.get(place);
    Rescue progress = found -> found.get().best().map(Model.class::cast).ifPresent(onBetter);
    return QAllSearch.ofPart(
        part.formula(), whole.costs.within(part.variables()), question, progress);
  }

  private void cheapestCounterexample(int firstFailing) {
    TwoLevel formula = whole.formula;
    Costs costs = whole.costs;
    Bounds<Model> ofR = costs.bounds(new Progress() {}, model -> model);
    costs.minimize(
        costs.minimizer(context, formula.variables, formula.r, new int[0]), formula.variables, ofR);
    Model cheapest = requireNonNull(ofR.best());
    whole.cheapest.raise(ofR.upper());
    for (int part = firstFailing; part < parts.size() && !whole.cheapest.isClosed(); part++) {
      int failing = part;
      Costs own = costs.within(parts.get(part).variables());
      BigDecimal least = own.of(parts.get(part).restrict(cheapest));
      Consumer<Model> offer =
          model -> offer(own.of(model).subtract(least), split.changed(cheapest, failing, model));
      QAllSearch search = search(part, Goal.MIN_UNSAT, offer);
      Stopped.unlessComplete(search.race(context.fork(context.budget())));
      // A second thread closes the bounds before it has passed its result on.
      Optional.ofNullable(search.cheapest.best()).ifPresent(offer);
    }
    whole.cheapest.close();
  }

  private synchronized void offer(BigDecimal extra, Model counterexample) {
    if (leastExtra == null || extra.compareTo(leastExtra) < 0) {
      leastExtra = extra;
      whole.cheapest.offer(whole.costs.units(counterexample), () -> counterexample);
    }
  }

  /** First repairs one assignment in all parts, so that a time limit leaves a result. */
  private void worstCase(Model allowed) {
    Model[] worst = new Model[parts.size()];
    Model first = whole.repair(allowed, context);
    for (int part = 0; part < worst.length; part++) {
      worst[part] = parts.get(part).restrict(first);
    }
    try {
      for (int part = 0; part < worst.length; part++) {
        int place = part;
        // Passing a result on takes time for each part, which a small one is not worth.
        boolean large = parts.get(part).variables().length >= worst.length;
        QAllSearch search =
            search(
                part,
                Goal.MAX_MINSAT,
                model -> {
                  worst[place] = model;
                  if (large) {
                    whole.offerWorst(split.joined(worst.clone()));
                  }
                });
        Stopped.unlessComplete(context.fork(context.budget()).run(search::findWorstCase));
      }
    } finally {
      whole.offerWorst(split.joined(worst));
    }
  }
}
