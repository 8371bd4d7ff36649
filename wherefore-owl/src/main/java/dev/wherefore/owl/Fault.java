package dev.wherefore.owl;

import static java.util.Objects.requireNonNull;

import dev.wherefore.owl.internal.answer.Entailments;
import dev.wherefore.owl.internal.answer.Roots;
import dev.wherefore.owl.internal.syntax.Node;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An unsatisfiable class or object property. */
public final class Fault {
  /** Whether a fault is a cause or a consequence. */
  public enum Origin {
    /** Root causes were not asked for, or the ontology is inconsistent. */
    UNKNOWN,
    /** It has a justification of which no smaller part makes anything unsatisfiable. */
    ROOT,
    /** Each of its justifications holds one of a root. */
    INHERITED,
    /** It inherits, but has too many justifications to rule out a fault of its own. */
    UNDECIDED
  }

  private final Axiom entailment;
  private final @Nullable Roots roots;
  private final Supplier<Set<Node>> mostGeneral;

  private Fault(Axiom entailment, @Nullable Roots roots, Supplier<Set<Node>> mostGeneral) {
    this.entailment = entailment;
    this.roots = roots;
    this.mostGeneral = mostGeneral;
  }

  static List<Fault> of(List<Node> claims, @Nullable Roots roots, LoadedOntology ontology) {
    AtomicReference<@Nullable Set<Node>> known = new AtomicReference<>();
    Supplier<Set<Node>> mostGeneral =
        () ->
            requireNonNull(
                known.updateAndGet(
                    set ->
                        set != null
                            ? set
                            : Set.copyOf(
                                Entailments.mostGeneral(
                                    claims, ontology.content.axioms.keySet()))));
    return claims.stream()
        .map(claim -> new Fault(ontology.wrap(claim), roots, mostGeneral))
        .toList();
  }

  /** Returns the class or property. */
  public Entity entity() {
    return subject(entailment.node);
  }

  /** Returns the axiom that says that it is empty. */
  public Axiom entailment() {
    return entailment;
  }

  /** Returns whether it is a root cause. */
  public Origin origin() {
    if (roots == null) {
      return Origin.UNKNOWN;
    }
    return roots.isRoot(entailment.node)
        ? Origin.ROOT
        : roots.isUndecided(entailment.node) ? Origin.UNDECIDED : Origin.INHERITED;
  }

  /** Returns some of the roots from which it inherits. */
  public List<Entity> causes() {
    return roots == null
        ? List.of()
        : roots.causes(entailment.node).stream().map(this::subject).toList();
  }

  /** Returns how many faults are known to inherit from it. */
  public int heirs() {
    return roots == null ? 0 : roots.heirs(entailment.node);
  }

  /** Tells whether it is not stated to lie strictly under another unsatisfiable class. */
  public boolean isMostGeneral() {
    return mostGeneral.get().contains(entailment.node);
  }

  private Entity subject(Node claim) {
    return new Entity(Entailments.subject(claim), entailment.owner.content);
  }

  @Override
  public String toString() {
    return entity().toString();
  }
}
