package dev.wherefore.internal.cp.graph;

import java.util.Map;

/** A variable with the names that the user gave to it and to its values. */
public record Unknown(Node node, String name, Map<Long, String> symbols, boolean isBoolean) {
  /** A variable with more values has no facts. */
  public static final int MAX_FACTS = 4096;

  public String describe(long value) {
    return isBoolean
        ? String.valueOf(value != 0)
        : symbols.getOrDefault(value, String.valueOf(value));
  }

  /** Returns how many variables of a formula stand for it. */
  public int facts() {
    long size = node.domain.size();
    return isBoolean ? 1 : size <= MAX_FACTS ? (int) size : 0;
  }
}
