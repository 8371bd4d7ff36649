package dev.wherefore.owl.internal.sriq;

import static dev.wherefore.owl.internal.sriq.Saturation.NONE;

import dev.wherefore.owl.internal.el.Rules;
import dev.wherefore.owl.internal.sriq.Restriction.KeyValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Two individuals that share a value for each property of a key are the same. */
final class Keys {
  /** One property of one key, at one individual. */
  private record Slot(Element individual, int axiom, int part) {}

  private final Saturation saturation;

  /** The concepts of the values. */
  private final Map<Slot, List<Integer>> values = new HashMap<>();

  /** By the concept of a value. */
  private final Map<Integer, List<Element>> holders = new HashMap<>();

  Keys(Saturation saturation) {
    this.saturation = saturation;
  }

  /** An element that is no individual gets what comes of a key from the one that it equals. */
  void add(Element element, KeyValue key, int concept) {
    if (!element.isIndividual) {
      return;
    }
    values
        .computeIfAbsent(new Slot(element, key.axiom(), key.part()), unused -> new ArrayList<>(1))
        .add(concept);
    List<Element> others = holders.computeIfAbsent(concept, unused -> new ArrayList<>(1));
    for (Element other : candidates(element, key, others)) {
      join(element, other, key);
    }
    others.add(element);
  }

  /** Goes by the most selective property, as very many may share the value of another. */
  private Set<Element> candidates(Element element, KeyValue key, List<Element> withNewValue) {
    List<List<Element>> fewest = List.of(withNewValue);
    for (int part = 0; part < key.parts(); part++) {
      if (part != key.part()) {
        List<List<Element>> lists =
            valuesOf(element, key, part).stream()
                .map(value -> holders.getOrDefault(value, List.of()))
                .toList();
        fewest = size(lists) < size(fewest) ? lists : fewest;
      }
    }
    Set<Element> candidates = new LinkedHashSet<>();
    fewest.forEach(candidates::addAll);
    candidates.remove(element);
    return candidates;
  }

  private static int size(List<List<Element>> lists) {
    return lists.stream().mapToInt(List::size).sum();
  }

  private List<Integer> valuesOf(Element individual, KeyValue key, int part) {
    return values.getOrDefault(new Slot(individual, key.axiom(), part), List.of());
  }

  /** Makes a fact that the two agree up to each property, with an inference for each value. */
  private void join(Element element, Element other, KeyValue key) {
    assert other.isIndividual && !other.equals(element);
    Trace trace = saturation.trace;
    int before = NONE;
    for (int part = 0; part < key.parts(); part++) {
      int agree = NONE;
      for (int value : valuesOf(element, key, part)) {
        int theirs = other.fact(value);
        if (theirs != Trace.ABSENT) {
          boolean isNew = agree == NONE;
          agree = isNew ? trace.newFact() : agree;
          trace.record(agree, isNew, Rules.NO_AXIOM, element.fact(value), theirs, before, NONE);
        }
      }
      if (agree == NONE) {
        return;
      }
      before = agree;
    }
    saturation.infer(element, other.filler(), key.axiom(), before, NONE, NONE, NONE);
  }
}
