package dev.wherefore.owl.internal.sriq;

import dev.wherefore.owl.internal.el.Proofs;
import dev.wherefore.owl.internal.el.Rules;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The upper bound's way with a union: it picks one option. */
final class Picks implements Disjunctions {
  /** A union in the elements with one role and filler. */
  record Site(int role, int filler, int concept) {
    Site anywhere() {
      return new Site(Element.NO_ROLE, -1, concept);
    }
  }

  record Made(Site site, int option) {}

  private record Open(Element element, Restriction.Choice choice, int concept, int fact) {}

  /** By the fact that it was made. */
  final Map<Integer, Made> made = new HashMap<>();

  private final Saturation saturation;
  private final Map<Site, Integer> advice;
  private final Deque<Open> open = new ArrayDeque<>();

  /** Takes the options to pick at some sites, counted round and round. */
  Picks(Saturation saturation, Map<Site, Integer> advice) {
    assert saturation.isUpper : "a pick does not follow";
    this.saturation = saturation;
    this.advice = advice;
  }

  @Override
  public void add(Element element, Restriction.Choice choice, int concept, int fact) {
    open.add(new Open(element, choice, concept, fact));
  }

  @Override
  public boolean advance() {
    Open next = open.poll();
    if (next == null) {
      return false;
    }
    Element element = next.element();
    if (!saturation.isClosed(element)) {
      Site site = new Site(element.role(), element.filler(), next.concept());
      List<Integer> options = next.choice().options();
      int option = shown(next);
      if (option < 0) {
        option =
            advice.getOrDefault(site, advice.getOrDefault(site.anywhere(), 0)) % options.size();
      }
      element.hasPicked = true;
      Trace trace = saturation.trace;
      int fact = trace.newFact();
      trace.record(fact, true, Rules.NO_AXIOM, next.fact(), Proofs.NONE, Proofs.NONE, Proofs.NONE);
      if (trace.keepsFirst()) {
        made.put(fact, new Made(site, option));
      }
      saturation.guess(element, options.get(option), Rules.NO_AXIOM, fact, Proofs.NONE);
    }
    return true;
  }

  /** Returns an option that already holds, or -1. */
  private static int shown(Open next) {
    List<Integer> signs = next.choice().signs();
    for (int i = 0; i < signs.size(); i++) {
      if (next.element().fact(signs.get(i)) != Trace.ABSENT) {
        return i;
      }
    }
    return -1;
  }
}
