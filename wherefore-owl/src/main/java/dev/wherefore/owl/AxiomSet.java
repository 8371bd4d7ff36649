package dev.wherefore.owl;

import dev.wherefore.owl.internal.syntax.Argument;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.ReadingOrder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A justification or a repair of one entailment, or an addition with which it follows. */
public final class AxiomSet {
  /**
   * An axiom in an outline.
   *
   * @param depth how many axioms it stands under
   */
  public record Line(Axiom axiom, int depth) {}

  enum Kind {
    JUSTIFICATION,
    REPAIR,
    ADDITION
  }

  private final Axiom entailment;
  private final List<Node> members;
  private final Kind kind;

  /** The axioms that are new, each as its own ontology has it. */
  private final Map<Node, Axiom> added;

  private final @Nullable Fault fault;
  private @Nullable List<Node> ordered;

  AxiomSet(
      Axiom entailment,
      List<Node> members,
      Kind kind,
      Map<Node, Axiom> added,
      @Nullable Fault fault) {
    this.entailment = entailment;
    this.members = members;
    this.kind = kind;
    this.added = added;
    this.fault = fault;
  }

  /** Returns what it justifies or repairs. */
  public Axiom entailment() {
    return entailment;
  }

  /** Tells a repair from a justification. */
  public boolean isRepair() {
    return kind == Kind.REPAIR;
  }

  /** Tells whether it answers {@link Query#whyNot}. */
  public boolean isAddition() {
    return kind == Kind.ADDITION;
  }

  /**
   * Returns those of its axioms that the ontology of {@link Query#since} does not state, or that
   * {@link Query#whyNot} would add.
   */
  public List<Axiom> newAxioms() {
    return ordered().stream().filter(added::containsKey).map(this::wrap).toList();
  }

  private Axiom wrap(Node axiom) {
    Axiom own = added.get(axiom);
    return own != null ? own : entailment.owner.wrap(axiom);
  }

  /** Returns the fault that it is for, if the query was for what is unsatisfiable. */
  public Optional<Fault> fault() {
    return Optional.ofNullable(fault);
  }

  /** Returns the axioms so that they read from the subclass to the superclass. */
  public List<Axiom> axioms() {
    return added.isEmpty()
        ? entailment.owner.wrap(ordered())
        : ordered().stream().map(this::wrap).toList();
  }

  /** Returns the axioms nested, each under one that mentions its subject. */
  public List<Line> outline() {
    return Argument.of(ordered(), entailment.node).stream()
        .map(line -> new Line(wrap(line.axiom()), line.depth()))
        .toList();
  }

  /** Ordering takes longer than finding, so a caller that only counts does not pay for it. */
  List<Node> ordered() {
    List<Node> known = ordered;
    if (known == null) {
      known = List.copyOf(ReadingOrder.of(members, entailment.node));
      ordered = known;
    }
    return known;
  }

  @Override
  public String toString() {
    return axioms().stream().map(Axiom::manchester).toList().toString();
  }
}
