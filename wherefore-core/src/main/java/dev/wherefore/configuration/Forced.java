package dev.wherefore.configuration;

import java.util.Collections;
import java.util.List;

/** The backbone: what holds in every solution that fits the choices, these included. */
public final class Forced {
  private final List<String> trueNames;
  private final List<String> falseNames;

  Forced(List<String> trueNames, List<String> falseNames) {
    this.trueNames = Collections.unmodifiableList(trueNames);
    this.falseNames = Collections.unmodifiableList(falseNames);
  }

  /**
   * Returns the names that must be true, in the model's order, with those of wide variables last.
   */
  public List<String> trueNames() {
    return trueNames;
  }

  /** Returns the names that cannot be true, of those that {@link Session#names} lists. */
  public List<String> falseNames() {
    return falseNames;
  }

  @Override
  public String toString() {
    return "true " + trueNames + ", false " + falseNames;
  }
}
