package dev.wherefore.format;

import dev.wherefore.internal.read.Format;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Options;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/**
 * Reads a model in any format: CNF, WCNF, group CNF, {@code .why}, XCSP3, OPB, {@code .atms},
 * Sudokus, and each {@link ModelFormat} on the class path. It may be compressed with gzip, xz, lzma
 * or bzip2. The format is told from the content or, failing that, from the name. Warnings go to
 * {@link Options#warnings}.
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
    return Formats.read(source, 0, options, Format::formula);
  }
}
