package dev.wherefore.logic;

/** A node of a feature model's tree. Its variable is true in the products that have it. */
public final class Feature {
  /** How a feature hangs under its parent. Later releases may add constants. */
  public enum Kind {
    ROOT,
    MANDATORY,
    OPTIONAL,
    /** In a group of which the parent needs at least one. */
    OR,
    /** In a group of which the parent needs exactly one. */
    ALTERNATIVE,
    /** In a group with other bounds. */
    CARDINALITY
  }

  private final int variable;
  private final int parent;
  private final Kind kind;
  private final int relation;

  Feature(int variable, int parent, Kind kind, int relation) {
    this.variable = variable;
    this.parent = parent;
    this.kind = kind;
    this.relation = relation;
  }

  /** Returns its variable, which has the feature's name. */
  public int variable() {
    return variable;
  }

  /** Returns its parent's variable, or 0 for a root. */
  public int parent() {
    return parent;
  }

  /** Returns how it hangs under its parent. */
  public Kind kind() {
    return kind;
  }

  /** Returns the number of the item that ties it, or its group, to the parent; 0 for a root. */
  public int relation() {
    return relation;
  }
}
