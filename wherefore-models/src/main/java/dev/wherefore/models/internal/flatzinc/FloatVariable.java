package dev.wherefore.models.internal.flatzinc;

import dev.wherefore.logic.InputException;

/** Marks, as the cause of an {@link InputException}, that a float variable was declared. */
public final class FloatVariable extends Exception {
  public static final String REFUSAL = "float variables are not supported; scale them to integers";

  private static final long serialVersionUID = 1;

  FloatVariable(String name) {
    super(name, null, false, false);
  }
}
