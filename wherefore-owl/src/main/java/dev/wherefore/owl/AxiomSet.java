package dev.wherefore.owl;

import dev.wherefore.owl.internal.syntax.Argument;
import dev.wherefore.owl.internal.syntax.Node;
import dev.wherefore.owl.internal.syntax.ReadingOrder;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A justification or a repair of one entailment. */
public final class AxiomSet {
  /**
   * An axiom in an outline.
   *
   * @param depth how many axioms it stands under
   */
  public record Line(Axiom axiom, int depth) {}

  private final Axiom entailment;
  private final List<Node> members;
  private final boolean isRepair;
  private final @Nullable Fault fault;
  private @Nullable List<Node> ordered;

  AxiomSet(Axiom entailment, List<Node> members, boolean isRepair, @Nullable Fault fault) {
    this.entailment = entailment;
    this.members = members;
    this.isRepair = isRepair;
    this.fault = fault;
  }

  /** Returns what it justifies or repairs. */
  public Axiom entailment() {
    return entailment;
  }

  /** Tells a repair from a justification. */
  public boolean isRepair() {
    return isRepair;
  }

  /** Returns the fault that it is for, if the query was for what is unsatisfiable. */
  public Optional<Fault> fault() {
    return Optional.ofNullable(fault);
  }

  /** Returns the axioms so that they read from the subclass to the superclass. */
  public List<Axiom> axioms() {
    return entailment.owner.wrap(ordered());
  }

  /** Returns the axioms nested, each under one that mentions its subject. */
  public List<Line> outline() {
    return Argument.of(ordered(), entailment.node).stream()
        .map(line -> new Line(entailment.owner.wrap(line.axiom()), line.depth()))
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
