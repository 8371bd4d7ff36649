package dev.wherefore.cli.axioms;

import dev.wherefore.owl.Axiom;
import dev.wherefore.owl.AxiomSet;
import dev.wherefore.owl.Entity;
import dev.wherefore.owl.Fault;
import dev.wherefore.owl.Part;
import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** How formats say where axioms and faults come from. */
public final class AxiomWords {
  private static final int MAX_CAUSES = 3;

  /** Tells in which group of equivalent classes a pair lies. */
  public static final class Groups {
    private static final int MAX_NAMED = 12;

    private final Map<Entity, String> titles = new HashMap<>();

    public Groups(List<List<Entity>> groups) {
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

  private AxiomWords() {}

  /** Returns the fault that a set is for, if its origin is known. */
  public static Optional<Fault> judged(AxiomSet set) {
    return set.fault().filter(fault -> fault.origin() != Fault.Origin.UNKNOWN);
  }

  /** Says where a fault comes from. */
  public static String origin(Fault fault) {
    if (fault.origin() == Fault.Origin.ROOT) {
      return fault.heirs() == 0 ? "" : "passed on to " + fault.heirs();
    }
    List<Entity> causes = fault.causes();
    String names =
        causes.stream().limit(MAX_CAUSES).map(Entity::toString).collect(Collectors.joining(", "));
    return "inherited"
        + (causes.isEmpty() ? "" : " from " + names)
        + (causes.size() > MAX_CAUSES ? " and others" : "")
        + (fault.origin() == Fault.Origin.UNDECIDED ? "; a fault of its own is not ruled out" : "");
  }

  /** Names the state of a part in a word. */
  public static String state(Part part) {
    return part.state().name().toLowerCase(Locale.ROOT);
  }

  /** Says what stands between a part and the parts of a route that no axiom defines. */
  public static String route(Part part, Part.Route route) {
    return part.routes().indexOf(route) == 0 ? "it would follow from" : "or from";
  }

  /** Says what an obstacle would make unsatisfiable. */
  public static String harm(AxiomSet obstacle) {
    Entity emptied = obstacle.entailment().entities().get(0);
    return isThing(emptied)
        ? "the ontology would be inconsistent"
        : emptied + " would be unsatisfiable";
  }

  public static boolean isThing(Entity entity) {
    return entity.iri().equals("http://www.w3.org/2002/07/owl#Thing");
  }

  public static String shortName(String file) {
    return file.substring(
        Math.max(file.lastIndexOf('/'), file.lastIndexOf(File.separatorChar)) + 1);
  }

  /** Returns the names of the files that state an axiom. */
  public static String sources(Axiom axiom) {
    return axiom.sources().stream()
        .map(source -> shortName(source.file()))
        .collect(Collectors.joining(", "));
  }
}
