package dev.wherefore.cli;

import dev.wherefore.format.FormulaReader;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** A command that reads CNF, WCNF or group CNF. */
abstract class FormulaCommand extends FileCommand<Formula> {
  FormulaCommand(Console console) {
    super(console);
  }

  @Override
  final Formula read(Path path, Options options) throws IOException {
    return FormulaReader.read(path, options);
  }

  @Override
  final Formula read(InputStream in, String name, Options options) throws IOException {
    return FormulaReader.read(in, name, options);
  }
}
