package dev.wherefore.internal.cp.graph;

import dev.wherefore.internal.cp.graph.Node.Kind;
import java.util.LinkedHashMap;
import java.util.Map;

/** Says that a sum is in a set. No term is a sum, a constant or a negation, or comes twice. */
public final class Linear {
  /** The factors, none of which is 0. */
  public final Map<Node, Long> terms = new LinkedHashMap<>();

  /** From the least to the greatest value of the sum. */
  public final Domain range;

  public final Domain set;
  private long constant;

  public Linear(Node term, Domain allowed) {
    collect(term, 1);
    terms.values().removeIf(factor -> factor == 0);
    long min = 0;
    long max = 0;
    for (Map.Entry<Node, Long> entry : terms.entrySet()) {
      long factor = entry.getValue();
      min += factor * (factor > 0 ? entry.getKey().min() : entry.getKey().max());
      max += factor * (factor > 0 ? entry.getKey().max() : entry.getKey().min());
    }
    range = Domain.range(min, max);
    set = allowed.preimage(1, constant).intersect(range);
  }

  private void collect(Node term, long factor) {
    if (term.isFixed()) {
      constant += factor * term.min();
    } else if (term.kind == Kind.SUM) {
      constant += factor * term.numbers[term.parts.length];
      for (int i = 0; i < term.parts.length; i++) {
        collect(term.parts[i], factor * term.numbers[i]);
      }
    } else if (term.kind == Kind.NOT) {
      constant += factor;
      collect(term.parts[0], -factor);
    } else {
      terms.merge(term, factor, Long::sum);
    }
  }

  /** Returns what the term has beside the sum. */
  public long constant() {
    return constant;
  }

  /** Tells whether a rise of a term with such a factor can bring the sum into the set. */
  public boolean gains(long factor) {
    return set.intervals() != 1 || (factor > 0 ? set.min() > range.min() : set.max() < range.max());
  }
}
