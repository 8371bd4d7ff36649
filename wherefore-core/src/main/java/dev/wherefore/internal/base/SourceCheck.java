package dev.wherefore.internal.base;

import dev.wherefore.logic.Options;
import java.util.BitSet;

/** A second opinion, from the text of a model that reached us through a compiler. */
public interface SourceCheck {
  /** Tells whether the text, with only the items at these places, proves the claim wrong. */
  boolean refutes(boolean satisfiable, BitSet kept, Options options);
}
