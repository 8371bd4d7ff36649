package dev.wherefore.owl.internal.sriq;

import dev.wherefore.internal.base.Threshold;
import dev.wherefore.logic.Budget;
import dev.wherefore.owl.internal.el.Proofs;
import dev.wherefore.owl.internal.el.Rules;
import dev.wherefore.owl.internal.sriq.Clausifier.Test;
import dev.wherefore.owl.internal.syntax.Node;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;

/**
 * Looks for models in which tests fail. Where a choice is to blame for one that passes, it picks
 * another.
 */
final class Countermodels {
  /** By test: the axioms by which it passed in any attempt. */
  private final Map<Test, BitSet> used = new HashMap<>();

  private final NormalForm form;
  private final Map<Picks.Site, Integer> advice = new HashMap<>();
  private final Map<Picks.Site, Integer> changes = new HashMap<>();

  Countermodels(NormalForm form) {
    this.form = form;
  }

  /** Passes on each test that is refuted, with the root of its model. */
  void refute(
      Collection<Test> tests, int rounds, Budget budget, BiConsumer<Test, Element> refuted) {
    List<Test> open = List.copyOf(tests);
    for (int round = 0; round < rounds && !open.isEmpty(); round++) {
      List<Picks> made = new ArrayList<>();
      Saturation upper =
          new Saturation(
              form,
              true,
              Trace.Keep.FIRST,
              own -> {
                made.add(picks(own));
                return made.get(0);
              });
      open.forEach(test -> upper.root(test.start()));
      upper.run(budget);
      int failure = upper.failure();
      if (failure != Trace.ABSENT && open.size() > 1 && round > 0) {
        // Through an individual, the roots may spoil each other's models.
        refute(open.subList(0, open.size() / 2), rounds - round, budget, refuted);
        refute(open.subList(open.size() / 2, open.size()), rounds - round, budget, refuted);
        return;
      }
      Set<Picks.Site> changed = new HashSet<>();
      List<Test> hopeful = new ArrayList<>();
      for (Test test : open) {
        int fact = failure != Trace.ABSENT ? failure : upper.passed(test);
        if (fact == Trace.ABSENT) {
          refuted.accept(test, upper.root(test.start()));
        } else if (change(blame(test, fact, upper, made.get(0)), changed)
            || (failure != Trace.ABSENT && open.size() > 1)) {
          hopeful.add(test);
        }
      }
      open = hopeful;
    }
  }

  /** Returns picks that heed what has gone wrong so far. */
  Picks picks(Saturation upper) {
    return new Picks(upper, Map.copyOf(advice));
  }

  List<Node> axiomsBehind(Test test) {
    return used.getOrDefault(test, new BitSet()).stream().mapToObj(form.axioms::get).toList();
  }

  /** Returns the choices behind a fact, the latest first. */
  private List<Picks.Made> blame(Test test, int fact, Saturation upper, Picks picks) {
    BitSet axioms = used.computeIfAbsent(test, unused -> new BitSet());
    Proofs proofs = upper.trace.proofs;
    TreeSet<Integer> seen = new TreeSet<>(List.of(fact));
    List<Picks.Made> blamed = new ArrayList<>();
    // A premise is older than its conclusion.
    for (Integer next = fact; next != null; next = seen.lower(next)) {
      int at = proofs.latest.get(next);
      if (proofs.data[at + Proofs.AXIOM] != Rules.NO_AXIOM) {
        axioms.set(proofs.data[at + Proofs.AXIOM]);
      }
      for (int k = 0; k < proofs.data[at + Proofs.COUNT]; k++) {
        seen.add(proofs.data[at + Proofs.PREMISES + k]);
      }
      if (picks.made.containsKey(next)) {
        blamed.add(picks.made.get(next));
      }
    }
    return blamed;
  }

  /** Changes the choice that was changed least, unless this round has changed one of them. */
  private boolean change(List<Picks.Made> blamed, Set<Picks.Site> changed) {
    if (!blamed.isEmpty() && blamed.stream().noneMatch(made -> changed.contains(made.site()))) {
      Picks.Made least =
          Collections.min(
              blamed, Comparator.comparingInt(made -> changes.getOrDefault(made.site(), 0)));
      advice.put(least.site(), least.option() + 1);
      changes.merge(least.site(), 1, Integer::sum);
      // An option that fails again and again is a bad first pick elsewhere too.
      Picks.Site anywhere = least.site().anywhere();
      if (least.option() == 0
          && changes.merge(anywhere, 1, Integer::sum) == Threshold.SRIQ_BAD_PICKS.get()) {
        advice.put(anywhere, 1);
      }
      changed.add(least.site());
    }
    return !blamed.isEmpty();
  }
}
