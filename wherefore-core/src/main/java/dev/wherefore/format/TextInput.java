package dev.wherefore.format;

import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.text.Decoding;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Options;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Reads text as the readers of this package do, for side files such as a list of observations. It
 * may be compressed, and in UTF-8, UTF-16, UTF-32 or Windows-1252.
 */
public final class TextInput {
  private final Lines lines;

  /** Reads a stream, which stays open. Messages call it {@code name}. */
  public TextInput(InputStream in, String name) throws InputException {
    lines = new Lines(in, name, Options.defaults());
  }

  TextInput(Lines lines) {
    this.lines = lines;
  }

  /** Opens a file's bytes. A failure names the file and the cause. */
  public static InputStream open(Path file) throws InputException {
    return Lines.open(file);
  }

  /** Undoes compression, and turns UTF-16 and UTF-32 into UTF-8, for a parser of your own. */
  public static InputStream decode(InputStream in) throws IOException {
    return Decoding.text(in);
  }

  /** Returns the next line as soon as it has arrived, without its ending, or null at the end. */
  public @Nullable String readLine() throws InputException {
    return lines.next();
  }

  /** Returns the number of the line read last, counted from 1. */
  public int lineNumber() {
    return lines.number();
  }
}
