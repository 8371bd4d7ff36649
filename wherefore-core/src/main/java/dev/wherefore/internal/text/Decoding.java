package dev.wherefore.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.lzma.LZMACompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.io.input.ReaderInputStream;

/** Undoes compression and wide encodings, which it tells from the first bytes. */
public final class Decoding {
  private static final int BUFFER = 1 << 16;

  private Decoding() {}

  /** Says why reading failed. */
  public static String describe(IOException failure) {
    String cause =
        failure instanceof EOFException ? "the compressed data ends early" : failure.getMessage();
    return "cannot be read: "
        + (failure instanceof CharacterCodingException ? "its UTF-16 text is damaged" : cause);
  }

  /** Returns the text in an encoding that extends ASCII. */
  public static InputStream text(InputStream raw) throws IOException {
    return text(raw, Limits.unpackedBytes());
  }

  /** As {@link #text(InputStream)}, for a caller that has room for fewer unpacked bytes. */
  public static InputStream text(InputStream raw, long limit) throws IOException {
    return text(raw, limit, 0);
  }

  private static InputStream unpacked(InputStream in, long limit, int layers) throws IOException {
    if (layers == Limits.COMPRESSION_LAYERS) {
      throw new IOException("it is compressed more than " + layers + " times over");
    }
    return text(new Bounded(in, limit), limit, layers + 1);
  }

  private static InputStream text(InputStream raw, long limit, int layers) throws IOException {
    PushbackInputStream in =
        new PushbackInputStream(raw, 6) {
          /** Returns what was pushed back without waiting for more. */
          @Override
          public int read(byte[] bytes, int from, int length) throws IOException {
            return super.read(
                bytes, from, pos < buf.length ? Math.min(length, buf.length - pos) : length);
          }
        };
    byte[] head = head(in);
    in.unread(head);
    // The first byte alone would pass for a blank.
    if (startsWith(head, 0x1f, 0x8b) || (head.length == 1 && startsWith(head, 0x1f))) {
      return unpacked(
          Codecs.gzip(new BufferedInputStream(new NoLookahead(in), BUFFER)), limit, layers);
    }
    if (startsWith(head, 0xfd, '7', 'z', 'X', 'Z', 0)) {
      return unpacked(
          Codecs.xz(new BufferedInputStream(new NoLookahead(in), BUFFER)), limit, layers);
    }
    if (startsWith(head, 'B', 'Z', 'h', -1, 0x31, 0x41)) {
      return unpacked(
          Codecs.bzip2(new BufferedInputStream(new NoLookahead(in), BUFFER)), limit, layers);
    }
    // LZMA has no mark: these are its usual properties, and the low byte of a dictionary's size.
    if (startsWith(head, 0x5d, 0)) {
      return unpacked(
          Codecs.lzma(new BufferedInputStream(new NoLookahead(in), BUFFER)), limit, layers);
    }
    if (startsWith(head, 'P', 'K', 3, 4)) {
      throw new IOException("it is a zip archive; unpack it first");
    }
    if (startsWith(head, 0xff, 0xfe, 0, 0) || startsWith(head, 0, 0, 0xfe, 0xff)) {
      return Codecs.narrow(in, "UTF-32");
    }
    if (startsWith(head, 0xff, 0xfe) || startsWith(head, -1, 0, -1, 0)) {
      return Codecs.narrow(in, "UTF-16LE");
    }
    if (startsWith(head, 0xfe, 0xff) || startsWith(head, 0, -1, 0, -1)) {
      return Codecs.narrow(in, "UTF-16BE");
    }
    return in;
  }

  /**
   * A first line that is typed may be shorter than the longest mark, and must not wait for more.
   */
  private static byte[] head(InputStream in) throws IOException {
    byte[] head = new byte[6];
    int size = Math.max(0, in.read(head));
    if (size > 0 && head[size - 1] != '\n') {
      size += in.readNBytes(head, size, head.length - size);
    }
    return Arrays.copyOf(head, size);
  }

  /** In the pattern, -1 stands for any byte. */
  private static boolean startsWith(byte[] head, int... pattern) {
    for (int i = 0; i < pattern.length; i++) {
      if (i >= head.length || (pattern[i] >= 0 && (head[i] & 0xff) != pattern[i])) {
        return false;
      }
    }
    return true;
  }

  /** Answers {@code available()} itself, as a channel on a pipe throws when asked. */
  private static final class NoLookahead extends FilterInputStream {
    NoLookahead(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 0;
    }
  }

  /** A class of its own, so that plain files load none of these libraries. */
  private static final class Codecs {
    static InputStream gzip(BufferedInputStream in) throws IOException {
      return new GzipMembers(in);
    }

    static InputStream xz(InputStream in) throws IOException {
      return XZCompressorInputStream.builder()
          .setInputStream(in)
          .setDecompressConcatenated(true)
          .setMemoryLimitKiB(dictionaryKiB())
          .get();
    }

    static InputStream lzma(InputStream in) throws IOException {
      return LZMACompressorInputStream.builder()
          .setInputStream(in)
          .setMemoryLimitKiB(dictionaryKiB())
          .get();
    }

    private static int dictionaryKiB() {
      return (int) Math.min(Integer.MAX_VALUE, Limits.unpackedBytes() / 2048);
    }

    static InputStream bzip2(InputStream in) throws IOException {
      return new BZip2CompressorInputStream(in, true);
    }

    static InputStream narrow(InputStream in, String encoding) throws IOException {
      return ReaderInputStream.builder()
          .setReader(new InputStreamReader(in, Charset.forName(encoding).newDecoder()))
          .setCharset(UTF_8)
          .get();
    }
  }
}
