package dev.wherefore.anomaly;

import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Item;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Something that a model's author hardly meant, with the constraints that cause it. */
public final class Anomaly {
  /** The kinds of anomaly. Later releases may add constants. */
  public enum Type {
    /** The model has no solution. No other anomaly is reported then. */
    VOID,
    /** A feature, Boolean variable or value that no solution has. */
    DEAD,
    /** An optional feature that is not dead, and is present whenever its parent is. */
    FALSE_OPTIONAL,
    /** A constraint that follows from the others. A tree relation is never reported. */
    REDUNDANT
  }

  private final Type type;
  private final String name;
  private final int variable;
  private final @Nullable Item constraint;
  private final List<Item> reason;
  private final boolean smallest;
  private final boolean removable;
  private final @Nullable Anomaly rootCause;

  Anomaly(Finding finding, Formula formula, @Nullable Anomaly rootCause) {
    type = finding.type;
    variable = finding.variable;
    constraint = type == Type.REDUNDANT ? formula.items().get(finding.item) : null;
    name =
        constraint != null
            ? constraint.name()
            : type == Type.VOID ? "the model" : formula.describe(variable);
    reason = Arrays.stream(finding.reason).mapToObj(formula.items()::get).toList();
    smallest = finding.isSmallest();
    removable = finding.removable;
    this.rootCause = rootCause;
  }

  /** Returns its kind. */
  public Type type() {
    return type;
  }

  /** Returns the name of the feature, value or constraint. */
  public String name() {
    return name;
  }

  /** Returns the variable that is dead or false-optional, or else 0. */
  public int variable() {
    return variable;
  }

  /** Returns the constraint that is redundant. */
  public Optional<Item> constraint() {
    return Optional.ofNullable(constraint);
  }

  /** Returns a minimal set of items that causes it, together with the hard clauses. */
  public List<Item> reason() {
    return reason;
  }

  /** Tells whether it is proved that no reason has fewer items. */
  public boolean isSmallest() {
    return smallest;
  }

  /**
   * Returns the root cause that this one is derived from, or nothing if it is a root cause. It is
   * derived if a part of its reason already makes another feature dead or false-optional.
   */
  public Optional<Anomaly> rootCause() {
    return Optional.ofNullable(rootCause);
  }

  /**
   * Tells whether this redundant constraint is in the set that can be removed together. Without
   * that set the model has the same solutions and, after a complete search, no redundancy.
   */
  public boolean isRemovable() {
    return removable;
  }

  @Override
  public String toString() {
    return type + " " + name + " by " + reason;
  }
}
