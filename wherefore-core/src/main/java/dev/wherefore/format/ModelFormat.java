package dev.wherefore.format;

import dev.wherefore.abduction.AbductionProblem;
import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
import dev.wherefore.steps.StepProblem;
import java.io.IOException;
import java.util.List;

/**
 * A format that another module adds to the readers of this package. They find it with {@link
 * java.util.ServiceLoader}, and ask it about any file that is not surely in a format of their own.
 */
public interface ModelFormat {
  /**
   * Tells whether a file is in this format.
   *
   * @param firstLines its first thousand lines, or fewer if they are long; if it declines, also
   *     those after the comments that start with {@code %} or {@code //}
   */
  boolean recognises(List<String> firstLines);

  /** Returns endings such as {@code .mzn}, which decide where no format knows the content. */
  default List<String> extensions() {
    return List.of();
  }

  /** Tells whether {@link ModelSource#data} may hold files. */
  default boolean takesData() {
    return false;
  }

  /**
   * Reads a file that it has recognised. Bad input is an {@link
   * dev.wherefore.logic.InputException}.
   *
   * @param text the source's lines, from the first
   */
  Formula read(TextInput text, ModelSource source, Options options) throws IOException;

  /** As {@link #read}, with the facts that the file gives. By default there are none. */
  default StepProblem readSteps(TextInput text, ModelSource source, Options options)
      throws IOException {
    return StepProblem.of(read(text, source, options));
  }

  /** As {@link #read}, with what the file observes. By default that is nothing. */
  default AbductionProblem readAbduction(TextInput text, ModelSource source, Options options)
      throws IOException {
    return AbductionProblem.of(read(text, source, options), List.of());
  }
}
