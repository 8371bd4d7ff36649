package dev.wherefore.models.internal.flatzinc;

import java.util.List;

/** The names that a MiniZinc model has for what FlatZinc shows as numbers from 1. */
public interface EnumNames {
  EnumNames NONE = (variable, dimension) -> List.of();

  /** Stands for the values of a variable, in place of a dimension. */
  int VALUES = -1;

  /** Returns the members of the enum that indexes this dimension, or nothing for numbers. */
  List<String> of(String variable, int dimension);
}
