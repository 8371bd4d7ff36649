package dev.wherefore.format;

import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.read.dimacs.DimacsParser;
import dev.wherefore.internal.read.opb.OpbParser;
import dev.wherefore.internal.read.sudoku.SudokuParser;
import dev.wherefore.internal.read.why.WhyParser;
import dev.wherefore.internal.read.xcsp.XcspParser;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Options;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/**
 * Reads a model in any format: CNF, WCNF, group CNF, {@code .why}, XCSP3, OPB, Sudokus, and each
 * {@link ModelFormat} on the class path. It may be compressed with gzip, xz or bzip2. The format is
 * told from the content. Warnings go to {@link Options#warnings}.
 */
public final class FormulaReader {
  private FormulaReader() {}

  /** Reads a file. Bad input is an {@link InputException}. */
  public static Formula read(Path file, Options options) throws IOException {
    return read(ModelSource.of(file), options);
  }

  /** Reads a stream, which stays open. Messages call it {@code name}. */
  public static Formula read(InputStream in, String name, Options options) throws IOException {
    return read(ModelSource.of(in, name), options);
  }

  /** Reads a model with its data. */
  public static Formula read(ModelSource source, Options options) throws IOException {
    return source.read(options, lines -> read(lines, source, options));
  }

  static Formula read(Lines lines, ModelSource source, Options options) throws IOException {
    Formula added = AddedFormats.read(lines, source, options);
    if (added != null) {
      return added;
    }
    return read(Syntax.of(lines), lines, source);
  }

  static Formula read(Syntax syntax, Lines lines, ModelSource source) throws InputException {
    return switch (syntax) {
      case DIMACS -> new DimacsParser(lines, null).read();
      case WHY -> WhyParser.read(lines, source.isStatementsOnly()).formula();
      case XCSP -> XcspParser.read(lines, source.isStatementsOnly()).formula();
      case OPB -> OpbParser.read(lines, source.optimises);
      case SUDOKU -> new SudokuParser(lines, 0).formula();
    };
  }
}
