package dev.wherefore.owl.internal.answer;

import dev.wherefore.owl.internal.syntax.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Counts in how many entailments and justifications each axiom takes part. */
public final class AxiomUses {
  /** The counts of one axiom. */
  public static final class Entry {
    public final Node axiom;
    private int entailments;
    private long justifications;
    private @Nullable Node last;

    private Entry(Node axiom) {
      this.axiom = axiom;
    }

    public int entailments() {
      return entailments;
    }

    public long justifications() {
      return justifications;
    }
  }

  private final Map<Node, Entry> entries = new LinkedHashMap<>();

  /** The justifications of one entailment must come one after the other. */
  public void add(Node entailment, List<Node> justification) {
    for (Node axiom : justification) {
      Entry entry = entries.computeIfAbsent(axiom, Entry::new);
      entry.justifications++;
      entry.entailments += entailment.equals(entry.last) ? 0 : 1;
      entry.last = entailment;
    }
  }

  public List<Entry> ranked() {
    return entries.values().stream()
        .sorted(
            (a, b) ->
                a.entailments() != b.entailments()
                    ? Integer.compare(b.entailments(), a.entailments())
                    : Long.compare(b.justifications(), a.justifications()))
        .toList();
  }
}
