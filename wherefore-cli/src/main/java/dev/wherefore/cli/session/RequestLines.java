package dev.wherefore.cli.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wherefore.format.TextInput;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;

/**
 * The lines of a session's input that are not blank. Whatever a line holds, it is taken whole, so
 * that requests and answers stay in step.
 */
final class RequestLines {
  private static final int MAX_CHARACTERS = 1_000_000;

  private final Reader in;
  private final StringBuilder line = new StringBuilder();
  private long number;

  RequestLines(InputStream raw) throws IOException {
    in = new BufferedReader(new InputStreamReader(TextInput.decode(raw), UTF_8));
  }

  /** Waits for the next line, and tells whether there is one. */
  boolean advance() throws IOException {
    int next;
    do {
      line.setLength(0);
      number++;
      for (next = in.read(); next >= 0 && next != '\n'; next = in.read()) {
        boolean leading = line.isEmpty() && (next == '\ufeff' || Character.isWhitespace(next));
        if (!leading && line.length() <= MAX_CHARACTERS) {
          line.append((char) next);
        }
      }
    } while (line.isEmpty() && next >= 0);
    return !line.isEmpty();
  }

  long number() {
    return number;
  }

  String text() {
    if (line.length() > MAX_CHARACTERS) {
      throw new IllegalArgumentException("a request may have " + MAX_CHARACTERS + " characters");
    }
    return line.toString();
  }
}
