package dev.wherefore.cli.report;

import dev.wherefore.owl.Axiom;
import dev.wherefore.owl.AxiomSet;
import dev.wherefore.owl.Entity;
import dev.wherefore.owl.Fault;
import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** How formats say where axioms and faults come from. */
public final class AxiomWords {
  private static final int MAX_CAUSES = 3;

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
