package dev.wherefore.models.internal.minizinc;

import static java.util.Objects.requireNonNull;

import dev.wherefore.format.ModelSource;
import dev.wherefore.internal.modelsat.ModelClauses;
import dev.wherefore.logic.Options;
import dev.wherefore.model.ConstraintModel;
import dev.wherefore.model.Expr;
import dev.wherefore.models.internal.flatzinc.FlatModel;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Turns a MiniZinc model into items: the instances of its statements, or whole statements. */
final class MiniZincReader {
  /** The model's items are the instances, in their order. */
  record Read(ConstraintModel model, ModelFiles files, List<Instance> instances) {}

  private MiniZincReader() {}

  static Read read(String text, ModelSource source, Options options) throws IOException {
    ModelFiles files = new ModelFiles(text, source);
    Consumer<String> warnings = warning -> options.warnings().accept(files.name + ": " + warning);
    Guards guards = new Guards(files, source.isStatementsOnly());
    Flattener.Result result = Flattener.compile(files, guards, options.budget());
    if (result.model() == null) {
      Flattener.Result plain =
          Flattener.compile(files, List.of(), Library.REIFIED_FORMS, options.budget());
      if (plain.model() == null) {
        throw plain.messages().error("");
      }
    }
    // What stands outside the parts can be false too, as a loop over an undefined set is.
    if (!source.isStatementsOnly()
        && (result.model() == null || result.messages().saysInconsistent())) {
      guards = new Guards(files, true);
      result = Flattener.compile(files, guards, options.budget());
      if (result.model() != null && !result.messages().saysInconsistent()) {
        warnings.accept("a statement cannot be split into instances, so all are blamed whole");
      }
    }
    FlatModel flat = result.model();
    if (flat == null) {
      throw result
          .messages()
          .error("the model needs a constraint to compile (is a bound not declared?): ");
    }
    result.messages().warnings().forEach(options.warnings());

    ConstraintModel.Builder model = ConstraintModel.builder();
    List<Instance> instances =
        withEveryStatement(
            new Selectors(flat, guards.all).translate(files, model, warnings), guards.all);
    for (Instance instance : instances) {
      model.soft(
          instance.name(), BigDecimal.ONE, instance.source(), Expr.all(instance.conditions()));
    }
    ConstraintModel built = model.build();
    requireNonNull(ModelClauses.of(built.formula())).checkWith(new Recompilation(files, instances));
    return new Read(built, files, instances);
  }

  /** The compiler drops what is always true. A statement keeps an item, and so its number. */
  private static List<Instance> withEveryStatement(
      List<Instance> found, List<Guards.Guard> guards) {
    Set<Integer> seen = new HashSet<>();
    found.forEach(instance -> seen.add(instance.guard().statement().number()));
    List<Instance> all = new ArrayList<>(found);
    for (int number = 0; number < guards.size(); number++) {
      Statement statement = guards.get(number).statement();
      if (seen.add(statement.number())) {
        all.add(new Instance(number, new Guards.Guard(statement, statement.body(), true), "", ""));
      }
    }
    all.sort(Comparator.comparingInt(Instance::number));
    return all;
  }
}
