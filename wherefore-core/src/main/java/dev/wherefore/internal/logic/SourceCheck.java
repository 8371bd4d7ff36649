package dev.wherefore.internal.logic;

import dev.wherefore.logic.Options;
import java.util.BitSet;

/** A second opinion, from the text of a model that reached us through a compiler. */
public interface SourceCheck {
  /** Tells whether the text has a solution with only the items at these places. */
  boolean isSatisfiable(BitSet kept, Options options);
}
