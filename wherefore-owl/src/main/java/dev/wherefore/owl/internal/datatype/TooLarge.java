package dev.wherefore.owl.internal.datatype;

/** Thrown where valid patterns would need an automaton beyond our limits. */
public final class TooLarge extends RuntimeException {
  private static final long serialVersionUID = 1;

  TooLarge() {
    super(null, null, false, false);
  }
}
