package dev.wherefore.owl.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.wherefore.internal.read.Lines;
import dev.wherefore.internal.text.Decoding;
import dev.wherefore.internal.text.Limits;
import dev.wherefore.logic.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The text of one file, however it was compressed and encoded. */
public final class Document {
  public static final String NO_TEXT = "this is not a text file: it holds a zero byte";

  private static final String DECLARED_ENCODING =
      "\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)";
  private static final Set<String> PACKED = Set.of("gz", "xz", "bz2", "lzma");
  private static final int CHUNK = 1 << 18;

  private final String name;

  /** It is held in one form at a time: the one that its reader asked for. */
  private byte @Nullable [] bytes;

  private @Nullable String text;

  public Document(String name, String text) {
    this.name = name;
    this.text = text;
  }

  private Document(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  public String name() {
    return name;
  }

  public String text() {
    if (text == null) {
      text = new String(bytes(), UTF_8);
      bytes = null;
    }
    return text;
  }

  /** Returns the text as well-formed UTF-8. Only Turtle may hold a zero. */
  public byte[] bytes() {
    if (bytes == null) {
      bytes = requireNonNull(text).getBytes(UTF_8);
      text = null;
    }
    return bytes;
  }

  /** Returns the extension of its name in lower case, under any suffix of compression. */
  String extension() {
    String rest = name.toLowerCase(Locale.ROOT);
    int dot = rest.lastIndexOf('.');
    while (dot >= 0 && PACKED.contains(rest.substring(dot + 1))) {
      rest = rest.substring(0, dot);
      dot = rest.lastIndexOf('.');
    }
    return dot < 0 ? "" : rest.substring(dot + 1);
  }

  /** Returns the start of it. */
  Document head(int size) {
    return new Document(name, new String(bytes(), 0, Math.min(size, bytes().length), UTF_8));
  }

  public static Document read(Path file) throws IOException {
    try (InputStream in = Lines.open(file)) {
      return read(in, file.toString(), Files.isRegularFile(file) ? likelySize(file) : 0);
    }
  }

  /** A gzip file ends with the size of its text, which spares growing the buffer. */
  private static long likelySize(Path file) throws IOException {
    long size = Files.size(file);
    if (size < CHUNK || !file.toString().endsWith(".gz")) {
      return size;
    }
    try (RandomAccessFile packed = new RandomAccessFile(file.toFile(), "r")) {
      packed.seek(size - Integer.BYTES);
      return Math.min(Integer.toUnsignedLong(Integer.reverseBytes(packed.readInt())), 30 * size);
    }
  }

  public static Document read(InputStream in, String name) throws InputException {
    return read(in, name, 0);
  }

  private static Document read(InputStream in, String name, long likelySize) throws InputException {
    byte[] bytes;
    try {
      // The text is held whole, and copied on the way.
      bytes = readAll(Decoding.text(in, Limits.unpackedBytes() / 4), likelySize);
    } catch (IOException failure) {
      throw new InputException(name, 0, Decoding.describe(failure));
    }
    if (bytes.length == Limits.DOCUMENT_BYTES) {
      throw new InputException(name, 0, "its text must be shorter than 1 GB");
    }
    return isClean(bytes) ? new Document(name, bytes) : cleaned(name, bytes);
  }

  private static byte[] readAll(InputStream in, long likelySize) throws IOException {
    byte[] bytes =
        new byte
            [(int)
                Math.min(likelySize, Math.min(Limits.unpackedBytes() / 4, Limits.DOCUMENT_BYTES))];
    int size = 0;
    while (size < Limits.DOCUMENT_BYTES) {
      if (size == bytes.length) {
        int next = in.read();
        if (next < 0) {
          break;
        }
        bytes = Arrays.copyOf(bytes, Math.min(2 * size + CHUNK, Limits.DOCUMENT_BYTES));
        bytes[size++] = (byte) next;
      }
      int count = in.read(bytes, size, Math.min(CHUNK, bytes.length - size));
      if (count < 0) {
        break;
      }
      size += count;
    }
    return size == bytes.length ? bytes : Arrays.copyOf(bytes, size);
  }

  /** Tells whether it is UTF-8 with no zero and no mark. Eight bytes are tested at a time. */
  private static boolean isClean(byte[] bytes) {
    LongBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()).asLongBuffer();
    long[] block = new long[128];
    int checked = 0;
    while (words.hasRemaining() && checked >= 0) {
      int start = 8 * words.position();
      int size = Math.min(block.length, words.remaining());
      words.get(block, 0, size);
      checked =
          isAscii(block, size)
              ? checked
              : skipClean(bytes, Math.max(start, checked), start + 8 * size);
    }
    return checked >= 0
        && skipClean(bytes, Math.max(8 * words.position(), checked), bytes.length) >= 0;
  }

  private static boolean isAscii(long[] words, int size) {
    long ones = 0x0101010101010101L;
    long high = 0;
    for (int i = 0; i < size; i++) {
      // Taking one from a zero sets its high bit.
      high |= words[i] | (words[i] - ones) | ((words[i] ^ 0x1a * ones) - ones);
    }
    return (high & 0x80 * ones) == 0;
  }

  /** Returns where the characters that start in a range end, or -1 if they are not clean. */
  private static int skipClean(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to) {
      int start = at++;
      if (bytes[start] < 0) {
        while (at < bytes.length && bytes[at] < 0) {
          at++;
        }
        String run = new String(bytes, start, at - start, UTF_8);
        if (run.indexOf('\ufffd') >= 0 || run.indexOf('\ufeff') >= 0) {
          return -1;
        }
      } else if (bytes[start] == 0 || bytes[start] == 0x1a) {
        return -1;
      }
    }
    return at;
  }

  private static Document cleaned(String name, byte[] bytes) throws InputException {
    String text = new String(bytes, UTF_8);
    if (text.indexOf('\ufffd') >= 0 && !Arrays.equals(text.getBytes(UTF_8), bytes)) {
      Matcher declared = Pattern.compile(DECLARED_ENCODING).matcher(text);
      boolean known =
          declared.lookingAt()
              && !declared.group(1).regionMatches(true, 0, "utf", 0, 3)
              && Charset.isSupported(declared.group(1));
      text = new String(bytes, Charset.forName(known ? declared.group(1) : "windows-1252"));
    }
    Document document = new Document(name, withoutMarks(text));
    if (Format.named(document) != Format.TURTLE) {
      document.refuseZeros();
    }
    return document;
  }

  void refuseZeros() throws InputException {
    int zero = text().indexOf(0);
    if (zero >= 0) {
      String foreign = Format.foreign(this);
      throw error(zero, foreign == null ? NO_TEXT : Format.unread(foreign));
    }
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
    String before = text().substring(0, Math.min(offset, text().length()));
    return errorAtByte(before.getBytes(UTF_8).length, cause);
  }

  public InputException errorAtByte(int offset, String cause) {
    return new InputException(name, lineAtByte(offset), cause);
  }

  public int lineAtByte(int offset) {
    byte[] all = bytes();
    int line = 1;
    for (int i = 0; i < Math.min(offset, all.length - 1); i++) {
      line += endsLine(all, i) ? 1 : 0;
    }
    return line;
  }

  public static boolean endsLine(byte[] bytes, int at) {
    return bytes[at] == '\n'
        || (bytes[at] == '\r' && (at + 1 == bytes.length || bytes[at + 1] != '\n'));
  }

  /** Returns the offset of the first character after white space and comments. */
  int skipBlank(int from, char comment) {
    String all = text();
    int at = from;
    boolean inComment = false;
    for (; at < all.length(); at++) {
      char next = all.charAt(at);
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
    return shown(text().substring(offset, Math.min(text().length(), offset + 30)));
  }

  public String foundAtByte(int offset) {
    int from = Math.min(offset, bytes().length);
    return shown(new String(bytes(), from, Math.min(bytes().length - from, 30), UTF_8));
  }

  private static String shown(String rest) {
    return rest.isBlank()
        ? "the end of the file"
        : "'" + rest.lines().findFirst().orElse("").strip() + "'";
  }
}
