package dev.wherefore.models.internal.minizinc;

import dev.wherefore.logic.InputException;
import dev.wherefore.model.ConstraintModel;
import dev.wherefore.model.Expr;
import dev.wherefore.models.internal.flatzinc.FlatConstraint;
import dev.wherefore.models.internal.flatzinc.FlatModel;
import dev.wherefore.models.internal.flatzinc.FlatVariable;
import dev.wherefore.models.internal.flatzinc.Translation;
import dev.wherefore.models.internal.flatzinc.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Sorts the flat constraints of a guarded model into its instances and a hard part. Where a
 * selector only implies constraints, those become the instance and the selector goes. Otherwise the
 * instance says that its selector is true.
 */
final class Selectors {
  private static final String MARK = "wherefore_item";

  private record Marked(Value selector, Instance instance) {}

  private final FlatModel flat;
  private final List<Marked> marks = new ArrayList<>();

  /** The selectors that only imply constraints. */
  private final Map<Value, Instance> implying = new HashMap<>();

  Selectors(FlatModel flat, List<Guards.Guard> guards) {
    this.flat = flat;
    Set<Value> kept = new HashSet<>();
    for (FlatConstraint call : flat.constraints()) {
      if (call.predicate().equals(MARK)) {
        int number = (int) call.argument(1).number();
        Instance instance =
            new Instance(number, guards.get(number), call.argument(2).text(), call.last().text());
        marks.add(new Marked(call.argument(0), instance));
        if (call.argument(0) instanceof FlatVariable one && implying.put(one, instance) != null) {
          kept.add(one);
        }
      }
    }
    for (FlatConstraint call : flat.constraints()) {
      List<Value> used = selectorsIn(call);
      if (!call.predicate().equals(MARK) && !(used.size() == 1 && isImplied(call, used.get(0)))) {
        kept.addAll(used);
      }
    }
    implying.keySet().removeAll(kept);
  }

  private List<Value> selectorsIn(FlatConstraint call) {
    List<Value> used = new ArrayList<>(1);
    call.forEachVariable(
        variable -> {
          if (implying.containsKey(variable)) {
            used.add(variable);
          }
        });
    return used;
  }

  private static boolean isImplied(FlatConstraint call, Value selector) {
    return call.predicate().equals("bool_clause") && call.last().elements().contains(selector);
  }

  /** Adds the hard part to the model, and returns the instances in the order of the source. */
  List<Instance> translate(
      ModelFiles files, ConstraintModel.Builder model, Consumer<String> warnings)
      throws InputException {
    Translation translation = new Translation(flat, files.declarations.enumNames(flat), model);
    implying.keySet().forEach(selector -> translation.assume((FlatVariable) selector));
    translation.start(true, warnings);
    for (FlatConstraint call : flat.constraints()) {
      if (!call.predicate().equals(MARK) && !call.predicate().equals(Declarations.ENUM)) {
        Expr condition = translation.condition(call);
        Instance owner = selectorsIn(call).stream().findAny().map(implying::get).orElse(null);
        if (owner == null) {
          model.hard(condition);
        } else {
          owner.conditions().add(condition);
        }
      }
    }
    List<Instance> instances = new ArrayList<>();
    for (Marked mark : marks) {
      mark.instance.conditions().add(translation.expr(mark.selector));
      instances.add(mark.instance);
    }
    instances.sort(Comparator.comparingInt(Instance::number));
    return instances;
  }
}
