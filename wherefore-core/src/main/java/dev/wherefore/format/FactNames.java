package dev.wherefore.format;

import dev.wherefore.internal.base.FactIndex;
import dev.wherefore.logic.Formula;

/** Finds the literal for a fact as it is printed, or as a number. Blanks do not matter. */
public final class FactNames {
  private final FactIndex index;

  private FactNames(FactIndex index) {
    this.index = index;
  }

  /** Returns the facts over a formula's variables. */
  public static FactNames of(Formula formula) {
    return new FactNames(FactIndex.of(formula));
  }

  /** Returns the facts over the variables of a Q-ALL SAT file. */
  public static FactNames of(QAllFile file) {
    return new FactNames(new FactIndex(file.problem().r().variableNames(), file::variables));
  }

  /**
   * Returns the literal of a fact such as {@code not rain} or {@code x = 3}, or 0 if there is none.
   */
  public int literal(String fact) {
    return index.literal(fact);
  }

  /**
   * Reads facts between commas, semicolons or blanks. Quotes around one and a final 0 are dropped.
   *
   * @throws IllegalArgumentException if the problem lacks one of them
   */
  public int[] literals(String list) {
    return index.literals(list);
  }
}
