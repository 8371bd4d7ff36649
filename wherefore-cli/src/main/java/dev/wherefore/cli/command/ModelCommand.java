package dev.wherefore.cli.command;

import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.cli.flags.Command;
import dev.wherefore.cli.flags.ModelFlags;
import dev.wherefore.cli.report.Report;
import dev.wherefore.format.ModelSource;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.logic.Source;
import dev.wherefore.steps.StepProblem;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * A command that reads a model in any format.
 *
 * @param <P> the kind of problem
 * @param <R> what a format must be able to write
 */
interface ModelCommand<P, R extends Report> extends Command<P, R> {
  ModelFlags model();

  P read(ModelSource source, Options options) throws IOException;

  @Override
  default P read(Path path, Options options) throws IOException {
    return read(model().source(path), options);
  }

  @Override
  default P read(InputStream in, String name, Options options) throws IOException {
    return read(model().source(in, name), options);
  }

  @Override
  default List<Path> furtherInputs() {
    ModelFlags.refuseAsOutput(request().output());
    return model().inputs();
  }

  /** Returns the files that the model's items come from, such as those that it imports. */
  @Override
  default List<Path> filesOf(P problem) {
    Formula formula =
        problem instanceof StepProblem steps
            ? steps.formula()
            : problem instanceof AbductionProblem abduction
                ? abduction.formula()
                : (Formula) problem;
    return formula.items().stream()
        .flatMap(item -> item.source().stream())
        .map(Source::file)
        .distinct()
        .filter(name -> new File(name).isFile())
        .map(Path::of)
        .toList();
  }
}
