package dev.wherefore.owl.internal.sriq;

/** What a saturation does about unions, once all else is derived. */
interface Disjunctions {
  void add(Element element, Restriction.Choice choice, int concept, int fact);

  /** Takes one step, and returns false if none is left. */
  boolean advance();
}
