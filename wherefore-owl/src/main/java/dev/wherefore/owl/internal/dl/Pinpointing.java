package dev.wherefore.owl.internal.dl;

import dev.wherefore.conflict.Constraints;
import dev.wherefore.internal.base.Stopped;
import dev.wherefore.internal.base.Threshold;
import dev.wherefore.internal.oracle.Context;
import dev.wherefore.owl.internal.answer.Effort;
import dev.wherefore.owl.internal.answer.Goal;
import dev.wherefore.owl.internal.answer.HornEngine;
import dev.wherefore.owl.internal.answer.KnownSets;
import dev.wherefore.owl.internal.answer.MinimalAxioms;
import dev.wherefore.owl.internal.sriq.Approximation.Envelope;
import dev.wherefore.owl.internal.syntax.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The justifications or repairs of one question beyond OWL EL. Every justification holds a minimal
 * support of the upper bound, so a support that entails the question is a justification, and if all
 * do there are no others. Only otherwise is the search the slow one for any predicate.
 */
final class Pinpointing {
  private final AutoEngine engine;
  private final Node question;
  private final List<Node> questions;
  private final Context context;
  private final Consumer<List<Node>> each;
  private final Optional<Envelope> envelope;
  private final Set<Set<Node>> reported = new HashSet<>();
  private final List<List<Node>> entailing = new ArrayList<>();
  private final List<Set<Node>> notEntailing = new ArrayList<>();
  private @Nullable List<Node> module;

  /** How the caller ends a listing, which must not pass for the end of an allowance. */
  private @Nullable Stopped hadEnough;

  Pinpointing(AutoEngine engine, Node question, Context context, Consumer<List<Node>> each) {
    this.engine = engine;
    this.question = question;
    this.context = context;
    this.each = each;
    questions = List.of(question);
    envelope = engine.bounds().envelope(question, context);
  }

  void find(Goal goal) {
    if (goal.equals(Goal.ALL_JUSTIFICATIONS) && context.options().maxResults() == 1) {
      // Where one is enough, a smallest support is the quickest to try and the best to read.
      smallestSupport(goal)
          .filter(this::isProved)
          .or(
              () ->
                  engine.holding(questions, context).isEmpty()
                      ? Optional.empty()
                      : Optional.ofNullable(one()))
          .ifPresent(this::report);
    } else if (envelope.isPresent() && envelope.get().isExact()) {
      HornEngine.search(envelope.get().cone(), goal, context, each);
    } else if (engine.holding(questions, context).isEmpty()) {
      if (goal.repairs()) {
        each.accept(List.of());
      }
    } else if (goal.onlySmallest() && !goal.repairs()) {
      findSmallest(goal);
    } else if ((goal.repairs() || !listSupports(set -> false, context)) && !byPredicate(goal)) {
      giveUp(goal);
    }
  }

  /** Returns false if there may be justifications that hold no known set and were not passed on. */
  boolean findBeyond(KnownSets known, Effort left) {
    if (envelope.isPresent() && envelope.get().isExact()) {
      HornEngine.search(envelope.get().cone(), Goal.ALL_JUSTIFICATIONS, context, each);
      return true;
    }
    // The first set is found at any cost, so that a fault is always traced to a root.
    Optional.ofNullable(one()).ifPresent(this::report);
    Predicate<List<Node>> isKnown =
        set -> {
          left.spend(1);
          return known.within(set) != null;
        };
    return within(
        engine.lastResort.forRoots,
        own -> {
          if (!listSupports(isKnown, own)) {
            byPredicate(Goal.ALL_JUSTIFICATIONS, isKnown, own, this::report);
          }
        });
  }

  private Optional<List<Node>> smallestSupport(Goal goal) {
    List<List<Node>> smallest = new ArrayList<>();
    envelope.ifPresent(
        upper ->
            HornEngine.search(upper.cone(), goal.smallestJustification(), context, smallest::add));
    // A stopped search passes on its best and then throws, so this one is proved smallest.
    return smallest.stream().findFirst();
  }

  private void findSmallest(Goal goal) {
    Optional<List<Node>> smallest = smallestSupport(goal);
    if (smallest.isPresent() && isProved(smallest.get())) {
      report(smallest.get());
      return;
    }
    List<List<Node>> found = new ArrayList<>();
    Optional.ofNullable(one()).ifPresent(found::add);
    try {
      boolean meetsBound =
          !found.isEmpty()
              && smallest.isPresent()
              && goal.cost(found.get(0)) == goal.cost(smallest.get());
      if (!meetsBound
          && !within(
              engine.lastResort.forAnswers,
              own -> byPredicate(goal, set -> false, own, found::add))) {
        engine.giveUp(question);
      }
    } finally {
      // Also when the search is stopped, the best so far is worth having.
      found.stream().min(Comparator.comparingLong(goal::cost)).ifPresent(this::report);
    }
  }

  /** Returns false if some support does not entail the question. */
  private boolean listSupports(Predicate<List<Node>> isKnown, Context own) {
    if (envelope.isEmpty()) {
      return false;
    }
    Effort misses = new Effort(Threshold.OWL_SUPPORT_MISSES.get());
    Consumer<List<Node>> check =
        set -> {
          own.checkBudget();
          if (isKnown.test(set) || isProved(set)) {
            report(set);
          } else {
            misses.spend(1);
          }
        };
    misses.suffices(
        () -> HornEngine.search(envelope.get().cone(), Goal.ALL_JUSTIFICATIONS, own, check));
    return misses.left() == Threshold.OWL_SUPPORT_MISSES.get();
  }

  /** Returns false if it gave up. */
  private boolean byPredicate(Goal goal) {
    return within(
        engine.lastResort.forAnswers, own -> byPredicate(goal, set -> false, own, this::report));
  }

  /** A known set counts as entailing, which keeps the search out of it. */
  private void byPredicate(
      Goal goal, Predicate<List<Node>> isKnown, Context own, Consumer<List<Node>> sink) {
    reported.forEach(set -> entailing.add(List.copyOf(set)));
    goal.search(
        Constraints.ofPredicate(module(), set -> !isKnown.test(set) && !follows(set, own)),
        own,
        sink);
  }

  /** Returns false if the allowance was not enough. */
  private boolean within(Allowance allowance, Consumer<Context> work) {
    Optional<Boolean> done =
        allowance.within(
            context,
            own -> {
              work.accept(own);
              return true;
            });
    if (hadEnough != null) {
      throw hadEnough;
    }
    return done.isPresent();
  }

  /** Falls back on what the EL engine finds, which may be neither minimal nor all. */
  private void giveUp(Goal goal) {
    engine.giveUp(question);
    if (!engine.horn.holding(questions, context).isEmpty()
        && (!goal.repairs() || reported.isEmpty())) {
      KnownSets known = new KnownSets();
      reported.stream().filter(set -> !set.isEmpty()).forEach(set -> known.add(List.copyOf(set)));
      engine.horn.search(
          question,
          goal,
          context,
          set -> {
            if (known.within(set) == null) {
              report(set);
            }
          });
    } else if (reported.isEmpty() && !goal.repairs()) {
      Optional.ofNullable(one()).ifPresent(this::report);
    }
  }

  /**
   * Returns a set that entails the question, and is minimal unless the question was given up on.
   */
  private @Nullable List<Node> one() {
    List<Node> start = entailingStart();
    if (start == null) {
      engine.giveUp(question);
      return null;
    }
    List<Node> needed = start;
    // Most of a large start is not needed, and goes in runs.
    for (int step = start.size() / 8; step > 1; step /= 4) {
      for (int from = 0; from < needed.size(); ) {
        List<Node> fewer = new ArrayList<>(needed);
        fewer.subList(from, Math.min(needed.size(), from + step)).clear();
        if (isProved(fewer)) {
          needed = fewer;
        } else {
          from += step;
        }
      }
    }
    needed = MinimalAxioms.byDeletion(needed, this::isProvedOrGivenUp);
    entailing.add(needed);
    return needed;
  }

  private @Nullable List<Node> entailingStart() {
    if (!engine.horn.holding(questions, context).isEmpty()) {
      return engine.horn.oneJustification(question, context);
    }
    Stream<Supplier<List<Node>>> candidates =
        Stream.of(
            () -> envelope.map(upper -> upper.cone().axioms).orElse(List.of()),
            () -> engine.bounds().axiomsBehind(question),
            this::module);
    return candidates.map(Supplier::get).filter(this::isProved).findFirst().orElse(null);
  }

  private List<Node> module() {
    if (module == null) {
      // Shrinking keeps early axioms, and those of the upper bound are the likely ones.
      Set<Node> likely =
          new HashSet<>(envelope.map(upper -> upper.cone().axioms).orElse(List.of()));
      module =
          Locality.module(engine.axioms(), questions).stream()
              .sorted(Comparator.comparing(axiom -> !likely.contains(axiom)))
              .toList();
    }
    return module;
  }

  private boolean isProved(List<Node> set) {
    return decide(set).orElse(false);
  }

  private boolean isProvedOrGivenUp(List<Node> set) {
    Optional<Boolean> follows = decide(set);
    if (follows.isEmpty()) {
      engine.giveUp(question);
    }
    return follows.orElse(false);
  }

  private Optional<Boolean> decide(List<Node> set) {
    AutoEngine part = engine.over(set, questions);
    Set<Node> holding = new HashSet<>();
    return part.bound(questions, holding, context).isEmpty()
        ? Optional.of(!holding.isEmpty())
        : engine.lastResort.forAnswers.within(context, own -> part.askHermit(question, own));
  }

  private boolean follows(List<Node> set, Context own) {
    Set<Node> given = new HashSet<>(set);
    if (entailing.stream().anyMatch(given::containsAll)) {
      return true;
    }
    if (envelope.isPresent() && !envelope.get().cone().derivesFrom(given)) {
      return false;
    }
    List<Node> relevant = Locality.module(set, questions);
    if (notEntailing.stream().anyMatch(known -> known.containsAll(relevant))) {
      return false;
    }

    own.checkBudget();
    context.statistics().count("sets decided");
    AutoEngine part = engine.over(relevant, questions);
    Set<Node> holding = new HashSet<>();
    boolean follows =
        part.bound(questions, holding, own).isEmpty()
            ? !holding.isEmpty()
            : part.askHermit(question, own);
    if (follows) {
      entailing.add(relevant);
    } else {
      notEntailing.add(given);
    }
    return follows;
  }

  private void report(List<Node> set) {
    if (reported.add(Set.copyOf(set))) {
      try {
        each.accept(set);
      } catch (Stopped enough) {
        hadEnough = enough;
        throw enough;
      }
    }
  }
}
