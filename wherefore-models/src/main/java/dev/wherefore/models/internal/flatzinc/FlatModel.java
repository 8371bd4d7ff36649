package dev.wherefore.models.internal.flatzinc;

import java.util.ArrayList;
import java.util.List;

/** What a FlatZinc file says, without its search annotations and its objective. */
public final class FlatModel {
  /** A variable or an array that the model prints. A single variable has no dimensions. */
  record Output(String name, boolean isBoolean, List<IntSet> dimensions, List<Value> cells) {}

  final String file;
  final List<FlatVariable> variables = new ArrayList<>();
  final List<Output> outputs = new ArrayList<>();

  /** What the declarations require beyond the domains of the variables. */
  final List<FlatConstraint> declared = new ArrayList<>();

  final List<FlatConstraint> constraints = new ArrayList<>();

  FlatModel(String file) {
    this.file = file;
  }

  public List<FlatConstraint> constraints() {
    return constraints;
  }
}
