package dev.wherefore.faulttree;

import java.util.List;
import java.util.OptionalDouble;

/** A minimal set of basic events that cause the top event when no other basic event occurs. */
public final class CutSet {
  private final List<Event> events;
  private final OptionalDouble probability;

  CutSet(List<Event> events, OptionalDouble probability) {
    this.events = events;
    this.probability = probability;
  }

  /** Returns the events, sorted by name. */
  public List<Event> events() {
    return events;
  }

  /** Returns the events' names. */
  public List<String> names() {
    return events.stream().map(Event::name).toList();
  }

  /** Returns the product of the events' probabilities, if all beneath the top event have one. */
  public OptionalDouble probability() {
    return probability;
  }

  @Override
  public String toString() {
    return events.toString();
  }
}
