package dev.wherefore.owl;

import dev.wherefore.owl.internal.answer.Engine;
import dev.wherefore.owl.internal.answer.HornEngine;
import dev.wherefore.owl.internal.datatype.Datatype;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One reason why a result is {@link dev.wherefore.logic.Status#UNCERTAIN}. */
public final class Incompleteness {
  /** Later releases may add constants. */
  public enum Kind {
    /** Part of the input could not be read: a skipped import, or triples that form no axiom. */
    UNREAD,
    /** The reasoning cannot use some axioms at all. */
    LEFT_OUT,
    /** It may not draw every consequence from some axioms or questions. */
    USED_IN_PART,
    /**
     * Because of some axioms, a question could not be settled with the effort that it was given.
     */
    UNDECIDED
  }

  private final Kind kind;
  private final List<Axiom> axioms;
  private final String words;

  private Incompleteness(Kind kind, List<Axiom> axioms, String words) {
    this.kind = kind;
    this.axioms = axioms;
    this.words = words;
  }

  static Incompleteness unread(String what) {
    return new Incompleteness(Kind.UNREAD, List.of(), what);
  }

  static Incompleteness undecided(List<Axiom> inTheWay) {
    List<Axiom> illFormed =
        inTheWay.stream().filter(axiom -> axiom.node.has(Datatype::isIllFormed)).toList();
    return about(
        Kind.UNDECIDED,
        Stream.concat(illFormed.stream(), inTheWay.stream()).distinct().toList(),
        illFormed.isEmpty()
            ? "too hard to use in full"
            : "with a literal or facet that OWL 2 does not allow"
                + (illFormed.size() < inTheWay.size() ? ", or too hard to use in full" : ""));
  }

  /** Returns the same reason, for another ontology than the one that was asked. */
  Incompleteness in(String other) {
    return new Incompleteness(kind, axioms, words + " in " + other);
  }

  static List<Incompleteness> of(LoadedOntology ontology, Engine engine) {
    return of(
        ontology,
        ontology.wrap(engine.leftOut()),
        ontology.wrap(engine.partlyUsed()),
        engine instanceof HornEngine);
  }

  static List<Incompleteness> of(
      LoadedOntology ontology, List<Axiom> leftOut, List<Axiom> partly, boolean el) {
    List<Incompleteness> all = new ArrayList<>(ontology.unread());
    all.add(about(Kind.LEFT_OUT, leftOut, el ? "outside OWL EL" : "outside OWL 2 DL"));
    boolean onlyData =
        !el && partly.stream().noneMatch(axiom -> axiom.kind().matches("DLSafeRule|HasKey"));
    all.add(
        about(
            Kind.USED_IN_PART,
            partly,
            onlyData ? "with a datatype outside OWL 2" : "used only in part"));
    all.removeIf(reason -> reason.kind != Kind.UNREAD && reason.axioms.isEmpty());
    return List.copyOf(all);
  }

  private static Incompleteness about(Kind kind, List<Axiom> axioms, String what) {
    return new Incompleteness(
        kind, axioms, axioms.size() + (axioms.size() == 1 ? " axiom " : " axioms ") + what);
  }

  /** Returns what went wrong. */
  public Kind kind() {
    return kind;
  }

  /** Returns the axioms concerned. What could not be read has none. */
  public List<Axiom> axioms() {
    return axioms;
  }

  /** Returns it in words, such as "3 axioms outside OWL EL". */
  @Override
  public String toString() {
    return words;
  }
}
