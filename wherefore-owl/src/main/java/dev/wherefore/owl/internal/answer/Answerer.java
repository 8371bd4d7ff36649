package dev.wherefore.owl.internal.answer;

import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.logic.Family;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Status;
import dev.wherefore.owl.internal.syntax.Node;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the justifications or repairs of entailments with an {@link Engine}, and checks them. */
public final class Answerer {
  final Goal goal;
  private final Engine engine;

  public Answerer(Engine engine, Goal goal) {
    this.engine = engine;
    this.goal = goal;
  }

  /**
   * Answers entailments with the same subclass in one go, if that is easy. Returns null otherwise,
   * and else the sets of each, smallest first.
   */
  @Nullable List<List<List<Node>>> together(List<Node> questions, Context context) {
    List<List<List<Node>>> answers = goal.repairs() ? null : engine.together(questions, context);
    long limit = goal.onlySmallest() ? 1 : context.options().maxResults();
    for (int i = 0; answers != null && i < questions.size(); i++) {
      List<List<Node>> sets = answers.get(i);
      if (!goal.avoided().isEmpty()) {
        sets.sort(Comparator.comparingLong(goal::cost));
      }
      sets.subList((int) Math.min(limit, sets.size()), sets.size()).clear();
      for (List<Node> set : sets) {
        checked(questions.get(i), set, context);
      }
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
              search(
                  question,
                  own,
                  set -> {
                    each.accept(checked(question, set, own));
                    if (++count[0] == limit && !goal.onlySmallest()) {
                      throw new Stopped();
                    }
                  });
            });
    return status == Status.OUT_OF_TIME && count[0] == limit && !goal.onlySmallest()
        ? Status.RESULT_LIMIT
        : status;
  }

  /** Counts all sets of one entailment. Returns null if they must be listed, or time is up. */
  @Nullable Family<?> count(Node question, Context context) {
    Options options = context.options();
    if (goal.onlySmallest() || options.verify() || options.maxResults() != Long.MAX_VALUE) {
      return null;
    }
    AtomicReference<Family<?>> family = new AtomicReference<>();
    Status unused = context.run(own -> family.set(engine.count(question, goal.repairs(), own)));
    return family.get();
  }

  /** A listing comes in no order, so the set that the goal prefers is found first. */
  private void search(Node question, Context context, Consumer<List<Node>> each) {
    if (goal.onlySmallest() || goal.avoided().isEmpty()) {
      engine.search(question, goal, context, each);
      return;
    }
    Set<Node> first = new HashSet<>();
    Consumer<List<Node>> noting = first::addAll;
    engine.search(question, goal.smallestJustification(), context, noting.andThen(each));
    if (!first.isEmpty()) {
      engine.search(
          question,
          Goal.ALL_JUSTIFICATIONS,
          context,
          set -> {
            if (!first.containsAll(set)) {
              each.accept(set);
            }
          });
    }
  }

  /** With verification, reasons afresh over the set itself, or over the ontology without it. */
  private List<Node> checked(Node question, List<Node> set, Context context) {
    if (context.options().verify()) {
      verify(engine, List.of(question), set, goal.repairs(), context);
    }
    return set;
  }

  /** Checks that a set is a minimal one that entails a question, or without which none follows. */
  static void verify(
      Engine engine, List<Node> questions, List<Node> set, boolean repair, Context context) {
    Predicate<List<Node>> works =
        axioms ->
            (repair
                        ? engine.without(Set.copyOf(axioms), questions)
                        : engine.over(axioms, questions))
                    .holding(questions, context)
                    .isEmpty()
                == repair;
    MinimalAxioms.require(set, works, (repair ? "repair of " : "justification of ") + questions);
  }
}
