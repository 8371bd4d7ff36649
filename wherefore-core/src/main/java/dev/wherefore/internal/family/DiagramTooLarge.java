package dev.wherefore.internal.family;

/** A decision diagram has outgrown the nodes that it was allowed. */
public final class DiagramTooLarge extends RuntimeException {
  private static final long serialVersionUID = 1;

  public DiagramTooLarge() {
    super("the diagram is too large", null, false, false);
  }
}
