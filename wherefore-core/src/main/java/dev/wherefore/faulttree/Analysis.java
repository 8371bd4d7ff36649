package dev.wherefore.faulttree;

import dev.wherefore.logic.Family;
import dev.wherefore.logic.Outcome;
import dev.wherefore.logic.Status;
import java.util.List;
import java.util.OptionalDouble;

/** What is known of one top event. Only the library implements this interface. */
public interface Analysis {
  /**
   * Returns how the analysis ended, with the most probable cut set. The status is {@link
   * Status#OUT_OF_TIME} too if the decision diagram was given up, so that figures are missing.
   */
  Outcome<CutSet> outcome();

  /** Returns the figures on the cut sets within the limits. If not exact, on those listed. */
  Family<Event> family();

  /**
   * Returns the top event's exact probability, whatever the limits. It is empty if a basic event
   * beneath it has none, or if time or memory ran out.
   */
  OptionalDouble probability();

  /**
   * Returns the importance of each basic event beneath the top event, by falling criticality. It is
   * empty if the probability is.
   */
  List<Importance> importances();

  /**
   * Tells whether a basic event stands beneath a NOT or an XOR. A cut set then causes the top event
   * while all else works, and a further failure may undo that.
   */
  boolean hasNegation();
}
