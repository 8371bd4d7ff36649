package dev.wherefore.format;

import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.internal.read.Format;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Options;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * Reads any format of {@link FormulaReader}, and {@code .abd}, with what the file observes.
 * Warnings go to {@link Options#warnings}.
 */
public final class AbductionReader {
  private AbductionReader() {}

  /**
   * Reads a file. Bad input is an {@link InputException}.
   *
   * @param observed the facts to explain, such as {@code x = 3}; if empty, the file says what to
   *     explain
   */
  public static AbductionProblem read(Path file, List<String> observed, Options options)
      throws IOException {
    return read(ModelSource.of(file), observed, options);
  }

  /** Reads a stream, which stays open. Messages call it {@code name}. */
  public static AbductionProblem read(
      InputStream in, String name, List<String> observed, Options options) throws IOException {
    return read(ModelSource.of(in, name), observed, options);
  }

  /**
   * Reads a model with its data. In a format of {@link FormulaReader} that states no observations,
   * the constraints are the hypotheses.
   */
  public static AbductionProblem read(ModelSource source, List<String> observed, Options options)
      throws IOException {
    return Formats.read(
        source,
        0,
        options,
        (format, reading) ->
            observed.isEmpty()
                ? format
                    .abduction(reading)
                    .orElseThrow(
                        () ->
                            reading
                                .lines()
                                .error(
                                    0,
                                    "there is nothing to explain: name the observed facts, as in x = 3"))
                : format.abduction(reading, observed));
  }

  /** Reads the theory and the hypotheses alone, from a stream that need state no observations. */
  public static Formula readTheory(InputStream in, String name, Options options)
      throws IOException {
    return readTheory(ModelSource.of(in, name), options);
  }

  /** Reads the theory and the hypotheses alone, from a model that need state no observations. */
  public static Formula readTheory(ModelSource source, Options options) throws IOException {
    return Formats.read(source, 0, options, Format::theory);
  }
}
