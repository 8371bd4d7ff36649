package dev.wherefore.models.internal.flatzinc;

import org.jspecify.annotations.Nullable;

/** A declared variable. It is equal only to itself. */
public final class FlatVariable implements Value {
  final String name;
  final int line;
  final boolean isBoolean;
  final boolean isIntroduced;

  /** Null for {@code var int}. */
  final @Nullable IntSet domain;

  FlatVariable(
      String name, int line, boolean isBoolean, boolean isIntroduced, @Nullable IntSet domain) {
    this.name = name;
    this.line = line;
    this.isBoolean = isBoolean;
    this.isIntroduced = isIntroduced;
    this.domain = domain;
  }
}
