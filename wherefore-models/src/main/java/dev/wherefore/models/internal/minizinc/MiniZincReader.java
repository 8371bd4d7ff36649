package dev.wherefore.models.internal.minizinc;

import static java.util.Objects.requireNonNull;

import dev.wherefore.format.ModelSource;
import dev.wherefore.internal.cp.encode.ModelClauses;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.Options;
import dev.wherefore.model.ConstraintModel;
import dev.wherefore.models.internal.flatzinc.FlatModel;
import java.io.IOException;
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
    ModelFiles files = new ModelFiles(text, source, options);
    Budget budget = options.budget();
    Consumer<String> warnings = warning -> options.warnings().accept(files.name + ": " + warning);
    Guards guards = new Guards(files, source.isStatementsOnly());
    Flattener.Result result =
        Flattener.compileGuarded(files, guards.edits(files.statements), budget);
    FlatModel flat = result.model();
    if (flat == null) {
      result = Flattener.compile(files, List.of(), Library.REIFIED_FORMS, budget);
      if (result.model() == null) {
        throw result.messages().error("");
      }
    }
    result.messages().warnings().forEach(options.warnings());

    Selectors selectors = new Leaks(files, guards, budget, warnings).mend(flat);
    // The compiler drops what is always true. A statement keeps an item, and so its number.
    Set<Statement> seen = new HashSet<>();
    selectors.instances.forEach(instance -> seen.add(instance.guard().statement()));
    for (Statement statement : files.statements) {
      if (!seen.contains(statement)) {
        selectors.instances.add(guards.wholeInstance(statement));
      }
    }
    ConstraintModel model = selectors.translate(warnings);
    requireNonNull(ModelClauses.of(model.formula()))
        .checkWith(new Recompilation(files, selectors.instances));
    return new Read(model, files, selectors.instances);
  }
}
