package dev.wherefore.format;

import dev.wherefore.internal.read.Format;
import dev.wherefore.logic.Options;
import dev.wherefore.steps.StepProblem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/**
 * Reads a problem to explain step by step: any format of {@link FormulaReader}, with the facts that
 * it gives. Warnings go to {@link Options#warnings}.
 */
public final class StepReader {
  private StepReader() {}

  /** Reads a file. Bad input is an {@link dev.wherefore.logic.InputException}. */
  public static StepProblem read(Path file, Options options) throws IOException {
    return read(ModelSource.of(file), 0, options);
  }

  /**
   * Reads a stream, which stays open. Messages call it {@code name}.
   *
   * @param puzzle which Sudoku of a list to take, from 1; 0 takes the first or only problem
   */
  public static StepProblem read(InputStream in, String name, int puzzle, Options options)
      throws IOException {
    return read(ModelSource.of(in, name), puzzle, options);
  }

  /** Reads a model with its data. For {@code puzzle}, see above. */
  public static StepProblem read(ModelSource source, int puzzle, Options options)
      throws IOException {
    return Formats.read(source, puzzle, options, Format::steps);
  }
}
