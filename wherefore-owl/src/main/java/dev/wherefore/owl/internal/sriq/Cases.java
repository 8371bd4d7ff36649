package dev.wherefore.owl.internal.sriq;

import dev.wherefore.internal.base.IntArrays;
import dev.wherefore.internal.base.IntList;
import dev.wherefore.owl.internal.el.Proofs;
import dev.wherefore.owl.internal.el.Rules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The lower bound's way with a union: what holds in each of its cases holds. */
final class Cases implements Disjunctions {
  private record Union(Element element, Restriction.Choice choice, List<Element> cases) {}

  private final Saturation saturation;
  private final int maxDepth;
  private final List<Union> unions = new ArrayList<>();
  private int at;
  private int factsAtLastRound = -1;

  /** Takes how many unions may be split within each other. */
  Cases(Saturation saturation, int maxDepth) {
    assert !saturation.isUpper : "cases build no model";
    this.saturation = saturation;
    this.maxDepth = maxDepth;
  }

  @Override
  public void add(Element element, Restriction.Choice choice, int concept, int fact) {
    if (element.depthOfCases < maxDepth) {
      element.wantsAll = true;
      unions.add(new Union(element, choice, new ArrayList<>()));
    }
  }

  @Override
  public boolean advance() {
    if (at == unions.size()) {
      boolean changed = saturation.trace.nextFact() != factsAtLastRound;
      factsAtLastRound = saturation.trace.nextFact();
      at = 0;
      return changed;
    }
    Union union = unions.get(at++);
    Element element = union.element();
    if (saturation.isClosed(element)
        || union.choice().signs().stream().anyMatch(sign -> element.fact(sign) != Trace.ABSENT)) {
      return true;
    }
    if (union.cases().isEmpty()) {
      union.choice().options().forEach(option -> union.cases().add(caseOf(element, option)));
    }
    List<Element> open = union.cases().stream().filter(one -> one.failure == Trace.ABSENT).toList();
    if (open.isEmpty()) {
      derive(element, Rules.BOTTOM);
      return true;
    }
    for (int i = 0; i < element.concepts.size(); i += 2) {
      int concept = element.concepts.get(i);
      open.forEach(one -> derive(one, concept));
    }
    IntList first = open.get(0).concepts;
    for (int i = 0; i < first.size(); i += 2) {
      int concept = first.get(i);
      if (element.fact(concept) == Trace.ABSENT
          && open.stream().allMatch(one -> one.fact(concept) != Trace.ABSENT)) {
        derive(element, concept);
      }
    }
    return true;
  }

  /** The option is written negated in the core, so that no edge ever leads to a case. */
  private Element caseOf(Element element, int option) {
    int[] core = IntArrays.concat(element.core.values, ~option);
    Arrays.sort(core, 2, core.length);
    Element one = saturation.element(new Element.Core(core));
    one.depthOfCases = element.depthOfCases + 1;
    derive(one, option);
    return one;
  }

  private void derive(Element element, int concept) {
    saturation.derive(element, concept, Proofs.NONE, Proofs.NONE, Proofs.NONE);
  }
}
