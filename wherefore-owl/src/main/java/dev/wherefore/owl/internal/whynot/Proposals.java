package dev.wherefore.owl.internal.whynot;

import static java.util.Objects.requireNonNull;

import dev.wherefore.abduction.Abduction;
import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.abduction.Explanation;
import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.owl.internal.answer.Effort;
import dev.wherefore.owl.internal.el.Cone;
import dev.wherefore.owl.internal.syntax.Node;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * What is known of additions, as a problem of propositional abduction. The theory is the Horn
 * inferences behind the question, and each candidate is a hypothesis.
 */
final class Proposals {
  private final Formula.Builder formula = Formula.builder();
  private final List<int[]> manifestations = new ArrayList<>();
  private final List<Node> candidates;
  private final Map<Node, Integer> variables = new HashMap<>();
  private final Context context;
  private boolean exhausted;

  Proposals(
      Optional<Cone> inferences,
      List<Node> candidates,
      Map<Node, BigDecimal> costs,
      Context context) {
    this.candidates = candidates;
    this.context = context;
    inferences.ifPresent(cone -> addTheory(cone, costs));
    for (Node axiom : candidates) {
      formula.soft(
          requireNonNull(costs.get(axiom)),
          variables.computeIfAbsent(axiom, unused -> formula.newVariable()));
    }
  }

  private void addTheory(Cone cone, Map<Node, BigDecimal> costs) {
    Formula conflicts = cone.inferences.toFormula().build();
    formula.variables(conflicts.variables());
    for (int[] clause : conflicts.hardClauses()) {
      // The one clause without a conclusion denies the goal.
      if (IntArrays.any(clause, literal -> literal > 0)) {
        formula.hard(clause);
      } else {
        manifestations.add(IntArrays.negated(clause));
      }
    }
    for (int item = 0; item < cone.axioms.size(); item++) {
      if (costs.containsKey(cone.axioms.get(item))) {
        variables.put(cone.axioms.get(item), item + 1);
      } else {
        formula.hard(item + 1);
      }
    }
  }

  void requireOneOf(List<Node> axioms) {
    exhausted |= axioms.isEmpty();
    manifestations.add(literals(axioms));
  }

  /** Rules out every set that holds all these. */
  void forbid(List<Node> axioms) {
    exhausted |= axioms.isEmpty();
    formula.hard(IntArrays.negated(literals(axioms)));
  }

  private int[] literals(List<Node> axioms) {
    return axioms.stream().mapToInt(axiom -> requireNonNull(variables.get(axiom))).toArray();
  }

  Optional<List<Node>> cheapest() {
    if (exhausted) {
      return Optional.empty();
    }
    Outcome<Explanation> outcome = Abduction.cheapest(problem(), options(context));
    Stopped.unlessComplete(outcome.status());
    return outcome.best().map(this::axioms);
  }

  /** Passes on each minimal proposal. Returns false at the first for which {@code each} does. */
  boolean list(Predicate<List<Node>> each) {
    Effort listing = new Effort(0);
    return exhausted
        || listing.suffices(
            () ->
                Stopped.unlessComplete(
                    Abduction.all(
                            problem(),
                            options(context),
                            found -> listing.spend(each.test(axioms(found)) ? 0 : 1))
                        .status()));
  }

  private AbductionProblem problem() {
    return AbductionProblem.of(formula.build(), manifestations);
  }

  private List<Node> axioms(Explanation explanation) {
    return explanation.hypotheses().stream()
        .map(item -> candidates.get(item.number() - 1))
        .toList();
  }

  /** Returns the options of an inner search, which reports no progress. */
  static Options options(Context context) {
    Options options =
        Options.defaults()
            .withBudget(context.budget())
            .withThreads(1)
            .withMip(context.options().mip());
    return context.options().satLibrary().map(options::withSatLibrary).orElse(options);
  }
}
