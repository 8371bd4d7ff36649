package dev.wherefore.models.internal.minizinc;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Cuts a model's text down to some of its instances, with no selectors. A statement that keeps all
 * of them stays as it was written.
 */
final class Restriction {
  /** The turns of one part, as strings of MiniZinc. */
  private record Turns(Guards.Guard guard, List<String> kept, List<String> dropped) {
    String condition() {
      boolean byKept = kept.size() < dropped.size();
      String list = (byKept ? kept : dropped).stream().collect(joining(", ", "[", "]"));
      String listed = "exists(wherefore_t in " + list + ")(wherefore_t = " + guard.indices() + ")";
      return kept.isEmpty() ? "false" : byKept ? listed : "(not " + listed + ")";
    }
  }

  private Restriction() {}

  /** Takes the places of the instances to keep. */
  static List<Edit> to(BitSet kept, List<Instance> instances) {
    Map<Integer, Turns> parts = new HashMap<>();
    BitSet partlyKept = new BitSet();
    for (int place = 0; place < instances.size(); place++) {
      Instance instance = instances.get(place);
      Turns turns =
          parts.computeIfAbsent(
              instance.number(),
              unused -> new Turns(instance.guard(), new ArrayList<>(), new ArrayList<>()));
      (kept.get(place) ? turns.kept : turns.dropped).add(Edit.quoted(instance.indices()));
      if (kept.get(place)) {
        partlyKept.set(instance.guard().statement().number());
      }
    }
    List<Edit> edits = new ArrayList<>();
    BitSet removed = new BitSet();
    for (Turns turns : parts.values()) {
      Statement statement = turns.guard.statement();
      if (!partlyKept.get(statement.number())) {
        if (!removed.get(statement.number())) {
          edits.add(Edit.replacing(statement.file(), statement.whole(), "constraint true"));
        }
        removed.set(statement.number());
      } else if (!turns.dropped.isEmpty()) {
        edits.addAll(Edit.guarding(statement.file(), turns.guard.part(), turns.condition()));
      }
    }
    return edits;
  }
}
