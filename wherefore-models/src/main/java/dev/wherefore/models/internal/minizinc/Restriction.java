package dev.wherefore.models.internal.minizinc;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;

/**
 * Cuts a model's text down to some of its instances, with no selectors. A statement that keeps all
 * of them stays as it was written.
 */
final class Restriction {
  /** The turns of one part, by their indices. */
  private record Turns(Guards.Guard guard, List<String> kept, List<String> dropped) {
    String condition() {
      boolean byKept = kept.size() < dropped.size();
      String listed = isAmong(guard.indices(), byKept ? kept : dropped);
      return kept.isEmpty() ? "false" : byKept ? listed : "(not " + listed + ")";
    }
  }

  private Restriction() {}

  private static String isAmong(String indices, Collection<String> turns) {
    String list = turns.stream().map(Edit::quoted).collect(joining(", ", "[", "]"));
    return "exists(wherefore_t in " + list + ")(wherefore_t = " + indices + ")";
  }

  static List<Edit> removing(List<Statement> statements) {
    List<Edit> edits = new ArrayList<>();
    for (Statement statement : statements) {
      edits.add(Edit.replacing(statement.file(), statement.whole(), "constraint true"));
    }
    return edits;
  }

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
      (kept.get(place) ? turns.kept : turns.dropped).add(instance.indices());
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
          edits.addAll(removing(List.of(statement)));
        }
        removed.set(statement.number());
      } else if (!turns.dropped.isEmpty()) {
        edits.addAll(Edit.guarding(statement.file(), turns.guard.part(), turns.condition()));
      }
    }
    Map<Loop, Set<String>> skipped = new LinkedHashMap<>();
    for (int place = 0; place < instances.size(); place++) {
      Instance instance = instances.get(place);
      if (!kept.get(place) && partlyKept.get(instance.guard().statement().number())) {
        forEachEntry(
            instance,
            (loop, turn) -> skipped.computeIfAbsent(loop, unused -> new TreeSet<>()).add(turn));
      }
    }
    kept.stream()
        .forEach(
            place ->
                forEachEntry(
                    instances.get(place),
                    (loop, turn) -> skipped.getOrDefault(loop, new TreeSet<>()).remove(turn)));
    skipped.forEach((loop, turns) -> edits.add(loop.skipping(turns)));
    return edits;
  }

  /** A generator can restrict the variables itself, so a turn that is dropped must not reach it. */
  private record Loop(ModelFile file, Part.Generator generator) {
    Edit skipping(Set<String> turns) {
      String dropped =
          turns.isEmpty() ? "false" : isAmong(Guards.Guard.indices(generator.outer()), turns);
      int start = generator.start();
      return new Edit(
          file, start, start, "wherefore_at" + start + " in 1..1 where not " + dropped + ", ");
    }
  }

  /** Visits each generator around an instance that is apart, with each prefix of its indices. */
  private static void forEachEntry(Instance instance, BiConsumer<Loop, String> each) {
    List<Part.Generator> generators =
        instance.isApart() ? instance.guard().part().generators() : List.of();
    List<String> loops = instance.guard().part().loops();
    String indices = instance.indices();
    for (Part.Generator generator : generators) {
      // The indices do not tell the turns of a loop whose variable an inner one hides.
      if (Set.copyOf(loops).size() == loops.size()) {
        Loop loop = new Loop(instance.guard().statement().file(), generator);
        for (int end = 0; end >= 0; end = nextEnd(indices, end)) {
          each.accept(loop, indices.substring(0, end));
        }
      }
    }
  }

  private static int nextEnd(String indices, int end) {
    return end == indices.length() ? -1 : indices.indexOf('\t', end) + 1;
  }
}
