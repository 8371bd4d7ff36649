package dev.wherefore.cli;

import dev.wherefore.format.FormulaReader;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import java.io.IOException;
import java.io.InputStream;

/** A command that reads constraints in any of their formats. */
abstract class FormulaCommand extends FileCommand<Formula> {
  FormulaCommand(Console console) {
    super(console);
  }

  @Override
  boolean searchesWithSat() {
    return true;
  }

  @Override
  void warnOfIdleFlags(Options options) {
    warnOfIdleMax(options);
  }

  @Override
  final Formula read(InputStream in, String name, Options options) throws IOException {
    return FormulaReader.read(in, name, options);
  }
}
