package dev.wherefore.models.internal.minizinc;

import dev.wherefore.logic.InputException;
import dev.wherefore.model.ConstraintModel;
import dev.wherefore.models.internal.flatzinc.FlatConstraint;
import dev.wherefore.models.internal.flatzinc.FlatModel;
import dev.wherefore.models.internal.flatzinc.FlatVariable;
import dev.wherefore.models.internal.flatzinc.Restrictions;
import dev.wherefore.models.internal.flatzinc.Translation;
import dev.wherefore.models.internal.flatzinc.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the flat constraints of a guarded model into its instances and a hard part. Where a
 * selector only implies constraints, those become the instance and the selector goes. Otherwise the
 * instance says that its selector is true.
 */
final class Selectors {
  private static final String MARK = "wherefore_item";

  /** More may be added until the model is translated. */
  final List<Instance> instances = new ArrayList<>();

  final FlatModel flat;
  final List<Restrictions.Cell> cells;
  private final Declarations declarations;
  private final List<FlatConstraint> enums;
  private final List<FlatConstraint> hard = new ArrayList<>();
  private ConstraintModel.Builder model = ConstraintModel.builder();
  private @Nullable Translation translation;

  /** The selectors that only imply constraints. */
  private final Map<Value, Instance> implying = new HashMap<>();

  Selectors(FlatModel flat, List<Guards.Guard> guards, Declarations declarations) {
    this.flat = flat;
    this.declarations = declarations;
    cells = declarations.cells(flat);
    enums = flat.remove(Declarations.ENUM);
    Set<Value> kept = new HashSet<>();
    List<FlatConstraint> switches = new ArrayList<>();
    for (FlatConstraint mark : flat.remove(MARK)) {
      int number = (int) mark.argument(1).number();
      instances.add(
          new Instance(number, guards.get(number), mark.argument(2).text(), mark.last().text()));
      switches.add(
          FlatConstraint.implied("bool_eq", mark.argument(0), new Value.Int(1), mark.line()));
      if (mark.argument(0) instanceof FlatVariable one
          && implying.put(one, instances.get(instances.size() - 1)) != null) {
        kept.add(one);
      }
    }
    for (FlatConstraint call : flat.constraints()) {
      List<Value> used = selectorsIn(call);
      if (!(used.size() == 1 && isImplied(call, used.get(0)))) {
        kept.addAll(used);
      }
    }
    implying.keySet().removeAll(kept);
    for (FlatConstraint call : flat.constraints()) {
      Instance owner = selectorsIn(call).stream().findAny().map(implying::get).orElse(null);
      (owner == null ? hard : owner.calls()).add(call);
    }
    for (int place = 0; place < switches.size(); place++) {
      instances.get(place).calls().add(switches.get(place));
    }
    flat.constraints().addAll(switches);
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

  private Translation translation() throws InputException {
    if (translation == null) {
      Translation made = new Translation(flat, hard, declarations.enumNames(enums), model);
      implying.keySet().forEach(selector -> made.assume((FlatVariable) selector));
      made.start(true);
      translation = made;
    }
    return translation;
  }

  /** Adds an instance that requires all of another model. */
  void add(Instance instance, FlatModel required) {
    instance.calls().addAll(flat.absorb(required));
    instances.add(instance);
    // The ranges of unbounded variables depend on all constraints, so they are chosen anew.
    translation = null;
    model = ConstraintModel.builder();
  }

  /** Returns what is required with every selector off. */
  Restrictions restrictions() throws InputException {
    return new Restrictions(flat, cells, hard, translation());
  }

  /** Returns the model whose items are the instances, and sorts those as in the source. */
  ConstraintModel translate(Consumer<String> warnings) throws InputException {
    Translation from = translation();
    for (FlatConstraint call : hard) {
      model.hard(from.condition(call));
    }
    instances.sort(
        Comparator.comparingInt((Instance one) -> one.guard().statement().number())
            .thenComparingInt(Instance::number));
    for (Instance one : instances) {
      model.soft(one.name(), BigDecimal.ONE, one.source(), from.condition(one.calls()));
    }
    return from.finish(hard, instances.stream().map(Instance::calls).toList(), warnings);
  }
}
