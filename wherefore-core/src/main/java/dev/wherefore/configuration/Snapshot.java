package dev.wherefore.configuration;

import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import java.util.List;

/** The choices and added constraints of a session at one moment. Immutable. */
public final class Snapshot {
  final Formula model;
  final List<Choice> choices;
  final List<Addition> additions;

  Snapshot(Formula model, List<Choice> choices, List<Addition> additions) {
    this.model = model;
    this.choices = List.copyOf(choices);
    this.additions = List.copyOf(additions);
  }

  /** Returns the choices, in the order in which they were made. */
  public List<Choice> choices() {
    return choices;
  }

  /** Returns the added constraints, in the order in which they were added. */
  public List<Item> constraints() {
    return additions.stream().map(addition -> addition.item).toList();
  }
}
