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

  /** Takes out the calls of a predicate, and returns them. */
  public List<FlatConstraint> remove(String predicate) {
    List<FlatConstraint> calls =
        constraints.stream().filter(call -> call.predicate().equals(predicate)).toList();
    constraints.removeIf(call -> call.predicate().equals(predicate));
    return calls;
  }

  /** Takes in the variables and the constraints of another model, and returns those constraints. */
  public List<FlatConstraint> absorb(FlatModel other) {
    variables.addAll(other.variables);
    List<FlatConstraint> added = new ArrayList<>(other.declared);
    added.addAll(other.constraints);
    constraints.addAll(added);
    return added;
  }
}
