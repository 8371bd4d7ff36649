package dev.wherefore.owl.internal.sriq;

import dev.wherefore.internal.base.IntList;
import dev.wherefore.owl.internal.el.Cone;
import dev.wherefore.owl.internal.el.ConeBuilder;
import dev.wherefore.owl.internal.el.Proofs;
import dev.wherefore.owl.internal.sriq.Clausifier.Test;
import dev.wherefore.owl.internal.syntax.Node;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Collects the inferences behind some tests. What an element gets from above counts only if the
 * tests reach that predecessor; if they reach several, the inferences mix them up.
 */
final class EnvelopeBuilder implements ConeBuilder.Filter {
  private final Saturation upper;
  private final ConeBuilder builder;
  private final Set<Element> reached = new HashSet<>();
  private int lastReceiver = Proofs.NONE;
  private boolean isExact = true;

  EnvelopeBuilder(Saturation upper, List<Node> axioms) {
    this.upper = upper;
    builder = new ConeBuilder(upper.trace.proofs, axioms);
  }

  Approximation.Envelope build(List<Test> tests) {
    Deque<Element> open = new ArrayDeque<>(upper.inhabited);
    tests.forEach(test -> open.add(upper.root(test.start())));
    while (!open.isEmpty()) {
      Element next = open.pop();
      if (reached.add(next)) {
        open.addAll(next.reached);
      }
    }
    int goal = builder.newAtom();
    IntList rule = IntList.of(goal);
    for (Test test : tests) {
      Element root = upper.root(test.start());
      rule.add(builder.newAtom());
      builder.follow(rule.last(), root.fact(test.goal()));
      builder.follow(rule.last(), root.failure);
    }
    builder.addRule(rule.toArray());
    upper.inhabited.forEach(element -> builder.follow(goal, element.failure));
    Cone cone = builder.build(new int[] {goal}, this);
    return new Approximation.Envelope(cone, isExact);
  }

  @Override
  public boolean admits(int fact, int firstPremise) {
    isExact &= fact != Trace.GUESS;
    Element sender = upper.edges.senders.get(firstPremise);
    if (sender == null) {
      return true;
    }
    if (!reached.contains(sender)) {
      return false;
    }
    isExact &= fact != lastReceiver;
    lastReceiver = fact;
    return true;
  }
}
