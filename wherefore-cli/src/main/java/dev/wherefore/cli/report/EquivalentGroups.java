package dev.wherefore.cli.report;

import dev.wherefore.owl.AxiomSet;
import dev.wherefore.owl.Entity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Tells in which group of equivalent classes a pair lies. */
public final class EquivalentGroups {
  private static final int MAX_NAMED = 12;

  private final Map<Entity, String> titles = new HashMap<>();

  public EquivalentGroups(List<List<Entity>> groups) {
    for (List<Entity> group : groups) {
      String title =
          group.stream().limit(MAX_NAMED).map(Entity::toString).collect(Collectors.joining(", "))
              + (group.size() > MAX_NAMED ? " and " + (group.size() - MAX_NAMED) + " more" : "");
      group.forEach(member -> titles.put(member, title));
    }
  }

  /** Returns the names of the group, if a set is for one of its pairs. */
  public Optional<String> of(AxiomSet set) {
    return titles.isEmpty() || !set.entailment().kind().equals("EquivalentClasses")
        ? Optional.empty()
        : Optional.ofNullable(titles.get(set.entailment().entities().get(0)));
  }
}
