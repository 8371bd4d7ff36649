package dev.wherefore.owl.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wherefore.internal.input.Lines;
import dev.wherefore.internal.text.Decoding;
import dev.wherefore.internal.text.Limits;
import dev.wherefore.logic.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of one file, however it was compressed and encoded. */
public record Document(String name, String text) {
  private static final Pattern DECLARED_ENCODING =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

  public static Document read(Path file) throws IOException {
    String name = file.toString();
    try (InputStream in = Lines.open(file)) {
      return read(in, name);
    }
  }

  public static Document read(InputStream in, String name) throws InputException {
    byte[] bytes;
    try {
      // The text is held whole, and copied on the way.
      bytes = Decoding.text(in, Limits.unpackedBytes() / 4).readNBytes(Limits.DOCUMENT_BYTES);
    } catch (IOException failure) {
      throw new InputException(name, 0, Decoding.describe(failure));
    }
    if (bytes.length == Limits.DOCUMENT_BYTES) {
      throw new InputException(name, 0, "its text must be shorter than 1 GB");
    }
    String text = new String(bytes, UTF_8);
    if (text.indexOf('\ufffd') >= 0 && !Arrays.equals(text.getBytes(UTF_8), bytes)) {
      Matcher declared = DECLARED_ENCODING.matcher(text);
      boolean known =
          declared.lookingAt()
              && !declared.group(1).regionMatches(true, 0, "utf", 0, 3)
              && Charset.isSupported(declared.group(1));
      text = new String(bytes, Charset.forName(known ? declared.group(1) : "windows-1252"));
    }
    Document document = new Document(name, withoutMarks(text));
    int zero = document.text.indexOf(0);
    if (zero >= 0) {
      throw document.error(zero, "this is not a text file: it holds a zero byte");
    }
    return document;
  }

  /**
   * Drops the byte order marks that start a file, or a line where files were joined, and DOS's
   * end-of-file mark. Elsewhere they are content, as in a literal.
   */
  private static String withoutMarks(String text) {
    boolean marked = text.indexOf('\ufeff') >= 0 || text.indexOf('\032') >= 0;
    return marked ? text.replaceAll("(?m)^\ufeff++|\032[\032\\s]*+\\z", "") : text;
  }

  public InputException error(int offset, String cause) {
    int line = 1;
    for (int i = 0; i < Math.min(offset, text.length() - 1); i++) {
      char next = text.charAt(i);
      line += next == '\n' || (next == '\r' && text.charAt(i + 1) != '\n') ? 1 : 0;
    }
    return new InputException(name, line, cause);
  }

  /** Returns the offset of the first character after white space and comments. */
  int skipBlank(int from, char comment) {
    int at = from;
    boolean inComment = false;
    for (; at < text.length(); at++) {
      char next = text.charAt(at);
      if (next == '\n' || next == '\r') {
        inComment = false;
      } else if (next == comment) {
        inComment = true;
      } else if (!inComment && !isBlank(next)) {
        break;
      }
    }
    return at;
  }

  static boolean isBlank(char character) {
    return character <= ' ' || character == '\u00a0' || character == '\u200b';
  }

  /** Returns what stands at an offset, for a message. */
  String found(int offset) {
    String rest = text.substring(offset, Math.min(text.length(), offset + 30));
    return rest.isBlank()
        ? "the end of the file"
        : "'" + rest.lines().findFirst().orElse("").strip() + "'";
  }
}
