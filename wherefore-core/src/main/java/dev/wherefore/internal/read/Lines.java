package dev.wherefore.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wherefore.internal.text.Decoding;
import dev.wherefore.internal.text.Limits;
import dev.wherefore.logic.Budget;
import dev.wherefore.logic.InputException;
import dev.wherefore.logic.Options;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The lines of an input file, each as text. A line that is not UTF-8 is read as Windows-1252. Byte
 * order marks and other invisible characters are dropped, and typographic spaces become plain ones.
 */
public final class Lines {
  private static final int END_OF_FILE_MARK = 0x1a;
  private static final int ESCAPE = 0x1b;
  private static final int MAX_AHEAD = 100_000;

  private final InputStream in;
  private final String file;
  private final Options options;
  private final byte[] buffer = new byte[1 << 16];
  private final List<String> peeked = new ArrayList<>();
  private byte[] line = new byte[256];
  private int peekedTaken;
  private int position;
  private int limit;
  private int linesRead;
  private int number;
  private boolean afterReturn;

  public Lines(InputStream raw, String file, Options options) throws InputException {
    this.file = file;
    this.options = options;
    try {
      in = Decoding.text(raw);
    } catch (IOException failure) {
      throw unreadable(file, 0, failure);
    }
  }

  /** Returns the next line without its ending, or null at the end of the file. */
  public @Nullable String next() throws InputException {
    String text = peekedTaken < peeked.size() ? peeked.get(peekedTaken++) : read();
    if (text != null) {
      number++;
    }
    return text;
  }

  /**
   * Returns the line that {@link #next} will return after so many others. It is null past the end,
   * and too far ahead to keep.
   */
  public @Nullable String peek(int ahead) throws InputException {
    if (ahead > MAX_AHEAD) {
      return null;
    }
    while (peeked.size() <= peekedTaken + ahead) {
      String text = read();
      if (text == null) {
        return null;
      }
      peeked.add(text);
    }
    return peeked.get(peekedTaken + ahead);
  }

  /** Returns the number of the line that {@link #next} returned last. */
  public int number() {
    return number;
  }

  /** Returns what messages call the file. */
  public String file() {
    return file;
  }

  /** Returns the budget for what a reader computes, which an interrupt ends too. */
  public Budget budget() {
    return options.budget().until(Thread.currentThread()::isInterrupted);
  }

  public InputException error(String cause) {
    return error(number, cause);
  }

  public InputException error(int lineNumber, String cause) {
    return new InputException(file, lineNumber, cause);
  }

  public void warn(int lineNumber, String cause) {
    options.warnings().accept(file + (lineNumber > 0 ? ":" + lineNumber : "") + ": " + cause);
  }

  /** Returns a piece of the input for a message. */
  public static String quote(String text) {
    return "'" + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + "'";
  }

  private @Nullable String read() throws InputException {
    int length = 0;
    boolean plain = true;
    while (position < limit || fill()) {
      byte next = buffer[position++];
      boolean secondHalf = afterReturn && next == '\n';
      afterReturn = next == '\r';
      if (secondHalf) {
        continue;
      }
      if (next < ' ') {
        if (next == '\n' || next == '\r') {
          return decode(length, plain);
        }
        if (next == 0) {
          throw error(linesRead + 1, "this is not a text file: it holds a zero byte");
        }
        if (next == ESCAPE) {
          throw error(linesRead + 1, "the file holds a terminal's colour codes");
        }
        plain &= next == '\t';
      }
      if (length == line.length) {
        if (length == Limits.LINE_BYTES) {
          throw error(linesRead + 1, "a line may be at most " + length / 1_000_000 + " MB long");
        }
        line = Arrays.copyOf(line, Math.min(2 * length, Limits.LINE_BYTES));
      }
      line[length++] = next;
    }
    return length == 0 ? null : decode(length, plain);
  }

  private boolean fill() throws InputException {
    try {
      if (limit < 0) {
        return false;
      }
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException("the thread was interrupted");
      }
      position = 0;
      limit = in.read(buffer);
      return limit > 0;
    } catch (IOException failure) {
      throw unreadable(file, linesRead + 1, failure);
    }
  }

  private static InputException unreadable(String file, int lineNumber, IOException failure) {
    return new InputException(file, lineNumber, Decoding.describe(failure));
  }

  /** Opens a file. A failure is an {@link InputException} that names the cause. */
  public static InputStream open(Path file) throws InputException {
    String cause;
    try {
      if (!Files.isDirectory(file)) {
        return Files.newInputStream(file);
      }
      cause = "this is a directory, not a file";
    } catch (NoSuchFileException missing) {
      cause = "no such file";
    } catch (AccessDeniedException denied) {
      cause = "no permission to read it";
    } catch (IOException failure) {
      cause = "cannot be opened: " + failure.getMessage();
    }
    throw new InputException(file.toString(), 0, cause);
  }

  private String decode(int length, boolean plain) {
    linesRead++;
    if (length == 0) {
      return "";
    }
    if (plain) {
      return new String(line, 0, length, StandardCharsets.ISO_8859_1);
    }
    String text;
    try {
      text = UTF_8.newDecoder().decode(ByteBuffer.wrap(line, 0, length)).toString();
    } catch (CharacterCodingException notUtf8) {
      text = new String(line, 0, length, Charset.forName("windows-1252"));
    }
    StringBuilder clean = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (next != '\t' && (Character.isSpaceChar(next) || Character.isWhitespace(next))) {
        clean.append(' ');
      } else if (next != '\ufeff' && next != '\u200b' && next != END_OF_FILE_MARK) {
        clean.append(next);
      }
    }
    return Normalizer.normalize(clean, Normalizer.Form.NFC);
  }
}
