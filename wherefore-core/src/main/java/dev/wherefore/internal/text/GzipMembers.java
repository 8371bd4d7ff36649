package dev.wherefore.internal.text;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/**
 * All members of a gzip file. The JDK's reader takes a damaged later member for the end of the
 * file. As in gzip itself, zeros may pad the end.
 */
final class GzipMembers extends InputStream {
  private final BufferedInputStream packed;
  private InputStream member;

  GzipMembers(BufferedInputStream packed) throws IOException {
    this.packed = packed;
    member = new GzipCompressorInputStream(packed);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] bytes, int from, int length) throws IOException {
    int size = member.read(bytes, from, length);
    while (size < 0 && startMember()) {
      size = member.read(bytes, from, length);
    }
    return size;
  }

  private boolean startMember() throws IOException {
    int first;
    do {
      packed.mark(2);
      first = packed.read();
    } while (first == 0);
    if (first < 0) {
      return false;
    }
    int second = packed.read();
    if (first == 0x1f && second < 0) {
      throw new EOFException();
    }
    if (first != 0x1f || second != 0x8b) {
      throw new IOException("other data follows the compressed data");
    }
    packed.reset();
    member = new GzipCompressorInputStream(packed);
    return true;
  }
}
