package dev.wherefore.format;

import dev.wherefore.logic.Formula;
import dev.wherefore.logic.Options;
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
   * @param firstLines its first thousand lines, or fewer if they are long
   */
  boolean recognises(List<String> firstLines);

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
}
