package dev.wherefore.owl.internal.answer;

import dev.wherefore.conflict.Constraints;
import dev.wherefore.conflict.Mcs;
import dev.wherefore.conflict.Mus;
import dev.wherefore.conflict.Subset;
import dev.wherefore.internal.horn.MinimalSupports;
import dev.wherefore.internal.logic.Stopped;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import dev.wherefore.logic.VerificationException;
import dev.wherefore.owl.internal.el.Cone;
import dev.wherefore.owl.internal.el.Prover;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the justifications or repairs of entailments that one {@link Prover} knows. */
public final class Answerer {
  /** Saturating all atoms at once is given up after this many steps for each entailment. */
  private static final int SHARED_STEPS = 2000;

  final Goal goal;
  private final Prover prover;
  private final Terms terms;
  private final List<Node> axioms;

  public Answerer(Prover prover, Goal goal, Terms terms, List<Node> axioms) {
    this.prover = prover;
    this.goal = goal;
    this.terms = terms;
    this.axioms = axioms;
  }

  /**
   * Answers entailments with the same subclass in one go, if that is easy. Returns null otherwise,
   * and else the sets of each, smallest first.
   */
  @Nullable List<List<List<Node>>> together(List<Node> questions, Context context) {
    if (goal.repairs()) {
      return null;
    }
    Cone cone = prover.cone(questions, context.budget());
    context.statistics().counter("inferences in cones").addAndGet(cone.inferences.size());
    long steps = (long) SHARED_STEPS * questions.size();
    List<List<int[]>> supports =
        cone.inferences.size() > steps
            ? null
            : MinimalSupports.ofEach(cone.inferences, cone.goals, steps, context);
    if (supports == null) {
      return null;
    }
    long limit = goal.onlySmallest() ? 1 : context.options().maxResults();
    List<List<List<Node>>> answers = new ArrayList<>();
    for (int i = 0; i < questions.size(); i++) {
      List<List<Node>> sets = new ArrayList<>();
      for (int[] support : supports.get(i)) {
        if (sets.size() < limit) {
          sets.add(checked(questions.get(i), cone.select(support), context));
        }
      }
      answers.add(sets);
    }
    return answers;
  }

  /** Passes on the sets of one entailment, and stops after {@code limit} of them. */
  public Status alone(Node question, long limit, Context context, Consumer<List<Node>> each) {
    context.statistics().count("entailments searched alone");
    long[] count = {0};
    Status status =
        context.run(
            own -> {
              own.checkBudget();
              Cone cone = prover.cone(List.of(question), own.budget());
              search(
                  cone,
                  own,
                  items -> {
                    each.accept(checked(question, cone.select(items), own));
                    if (++count[0] == limit && !goal.onlySmallest()) {
                      throw new Stopped();
                    }
                  });
            });
    return status == Status.OUT_OF_TIME && count[0] == limit ? Status.RESULT_LIMIT : status;
  }

  private void search(Cone cone, Context context, Consumer<int[]> each) {
    if (!goal.repairs() && !goal.onlySmallest()) {
      MinimalSupports.list(cone.inferences, context, each);
      return;
    }
    Constraints<Item> constraints =
        Constraints.of(cone.inferences.contracted(context).toFormula().build());
    Options options = Options.defaults().withBudget(context.budget()).withThreads(1);
    Consumer<Subset<Item>> items =
        set -> each.accept(set.members().stream().mapToInt(i -> i.number() - 1).toArray());
    Outcome<Subset<Item>> outcome;
    if (goal.onlySmallest()) {
      outcome =
          goal.repairs() ? Mcs.cheapest(constraints, options) : Mus.cheapest(constraints, options);
      outcome.best().ifPresent(items);
    } else {
      outcome = Mcs.all(constraints, options, items);
    }
    if (outcome.status() == Status.OUT_OF_MEMORY) {
      throw new OutOfMemoryError();
    }
    if (outcome.status() != Status.COMPLETE) {
      throw new Stopped();
    }
  }

  /** With verification, reasons afresh over the set itself, or over the ontology without it. */
  private List<Node> checked(Node question, List<Node> set, Context context) {
    if (context.options().verify()) {
      if (!has(question, set, context)) {
        throw new VerificationException(
            set + " does not " + (goal.repairs() ? "repair " : "entail ") + question);
      }
      for (Node dropped : set) {
        if (has(question, set.stream().filter(axiom -> !axiom.equals(dropped)).toList(), context)) {
          throw new VerificationException(set + " does not need " + dropped);
        }
      }
    }
    return set;
  }

  private boolean has(Node question, List<Node> set, Context context) {
    List<Node> kept =
        goal.repairs() ? axioms.stream().filter(axiom -> !set.contains(axiom)).toList() : set;
    Prover fresh;
    synchronized (terms) {
      fresh = new Prover(terms, kept, List.of(), List.of(question));
    }
    return fresh.entails(question, context.budget()) != goal.repairs();
  }
}
