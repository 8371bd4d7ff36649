package dev.wherefore.model;

import dev.wherefore.internal.cp.graph.Domain;
import dev.wherefore.internal.cp.graph.Node;
import dev.wherefore.internal.cp.graph.Terms;
import dev.wherefore.internal.cp.graph.Unknown;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A variable with finitely many values. It is equal only to itself, and any number of models may
 * use it. Its domain always holds and is never blamed. An empty one is an {@link
 * IllegalArgumentException}.
 */
public final class Variable extends Expr {
  final Unknown unknown;

  private Variable(String name, Domain domain, Map<Long, String> symbols, boolean isCondition) {
    super(node(name, domain), Node.TRUE, isCondition);
    unknown = new Unknown(value, name, symbols, isCondition);
  }

  private static Node node(String name, Domain domain) {
    if (domain.isEmpty()) {
      throw new IllegalArgumentException("the variable " + name + " has no value");
    }
    return Terms.variable(domain);
  }

  /** Returns a new variable that is a condition. */
  public static Variable bool(String name) {
    return new Variable(name, Domain.range(0, 1), Map.of(), true);
  }

  /** Returns a new variable with the values from {@code min} to {@code max}. */
  public static Variable integer(String name, long min, long max) {
    return new Variable(name, Domain.range(min, max), Map.of(), false);
  }

  /** Returns a new variable with these values. */
  public static Variable integer(String name, long[] values) {
    return new Variable(name, Domain.of(values), Map.of(), false);
  }

  /** Returns a new variable whose values, from 0, have names. */
  public static Variable enumerated(String name, List<String> symbols) {
    Map<Long, String> numbered = new HashMap<>();
    for (String symbol : symbols) {
      numbered.put((long) numbered.size(), symbol);
    }
    return enumerated(name, numbered);
  }

  /** Returns a new variable whose values are the keys, and have names. */
  public static Variable enumerated(String name, Map<Long, String> symbols) {
    long[] values = symbols.keySet().stream().mapToLong(Long::longValue).toArray();
    return new Variable(name, Domain.of(values), Map.copyOf(symbols), false);
  }

  /** Returns the name that it was given. */
  public String name() {
    return unknown.name();
  }

  /** Says that it has the value of this name, which must be one of its own. */
  public Expr is(String symbol) {
    for (Map.Entry<Long, String> entry : unknown.symbols().entrySet()) {
      if (entry.getValue().equals(symbol)) {
        return eq(entry.getKey());
      }
    }
    throw new IllegalArgumentException(name() + " has no value " + symbol);
  }

  /** Returns a value in words: its name, {@code true}, {@code false} or the number. */
  public String describe(long value) {
    return unknown.describe(value);
  }

  @Override
  public String toString() {
    return name();
  }
}
