package dev.wherefore.models.internal.feature;

import dev.wherefore.logic.InputException;

/** A line of a model's own file, or of one that it imports. */
record Place(String file, int line, boolean imported) {
  InputException error(String cause) {
    return new InputException(file, line, cause);
  }
}
