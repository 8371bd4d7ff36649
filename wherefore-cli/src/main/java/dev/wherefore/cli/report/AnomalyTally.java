package dev.wherefore.cli.report;

import dev.wherefore.anomaly.Anomaly;
import dev.wherefore.logic.Item;
import dev.wherefore.logic.Source;
import dev.wherefore.logic.Status;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What the anomalies so far add up to, and the words for them that all formats share. */
public final class AnomalyTally {
  private final Map<Anomaly.Type, Integer> counts = new EnumMap<>(Anomaly.Type.class);
  private final Map<Item, Integer> parts = new HashMap<>();
  private final List<Item> removable = new ArrayList<>();
  private int derived;
  private int unproved;
  private final String input;

  /** Takes the name of the model's own file. */
  public AnomalyTally(String input) {
    this.input = input;
  }

  /** Returns the word by which scripts know a type. */
  public static String word(Anomaly.Type type) {
    return type.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns an item's line, with the file if that is another, or else its number. */
  public String place(Item item) {
    return item.line() == 0
        ? "#" + item.number()
        : item.source()
                .map(Source::file)
                .filter(file -> !file.equals(input))
                .map(file -> file + ", ")
                .orElse("")
            + "line "
            + item.line();
  }

  public void add(Anomaly anomaly) {
    counts.merge(anomaly.type(), 1, Integer::sum);
    anomaly.reason().forEach(item -> parts.merge(item, 1, Integer::sum));
    anomaly.constraint().filter(item -> anomaly.isRemovable()).ifPresent(removable::add);
    derived += anomaly.rootCause().isPresent() ? 1 : 0;
    unproved += anomaly.isSmallest() ? 0 : 1;
  }

  /** Returns the items with the number of reasons that hold each, the highest first. */
  public List<Map.Entry<Item, Integer>> ranking() {
    List<Map.Entry<Item, Integer>> ranking = new ArrayList<>(parts.entrySet());
    ranking.sort(
        (a, b) ->
            a.getValue().equals(b.getValue())
                ? a.getKey().number() - b.getKey().number()
                : b.getValue() - a.getValue());
    return ranking;
  }

  /** Returns the redundant constraints that can be removed together, in the model's order. */
  public List<Item> removable() {
    return removable.stream().sorted((a, b) -> a.number() - b.number()).toList();
  }

  public int count(Anomaly.Type type) {
    return counts.getOrDefault(type, 0);
  }

  public String verdict(Status status, boolean hasTree) {
    if (count(Anomaly.Type.VOID) > 0) {
      return "The model is void: it has no solution"
          + (status == Status.UNCERTAIN ? " within the assumed ranges." : ".")
          + (unproved > 0 ? " A smaller reason may exist." : "");
    }
    String found =
        Summary.counted(count(Anomaly.Type.DEAD), hasTree ? "dead feature" : "impossible value")
            + (hasTree
                ? ", "
                    + Summary.counted(count(Anomaly.Type.FALSE_OPTIONAL), "false-optional feature")
                : "")
            + " and "
            + Summary.counted(count(Anomaly.Type.REDUNDANT), "redundant constraint")
            + (derived > 0 ? ", with " + Summary.counted(total() - derived, "root cause") : "");
    String reasons =
        unproved > 0 ? " For " + unproved + " of them a smaller reason may exist." : "";
    if (status == Status.UNCERTAIN) {
      return "The model has " + found + "; values of very wide variables were left out." + reasons;
    }
    if (status != Status.COMPLETE) {
      return Summary.stopped(status) + " after " + found + "; there may be more." + reasons;
    }
    return total() == 0 ? "The model has no anomalies." : "The model has " + found + "." + reasons;
  }

  public int total() {
    return counts.values().stream().mapToInt(Integer::intValue).sum();
  }
}
