package dev.wherefore.internal.text;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Fails once a stream has given too many bytes. */
final class Bounded extends FilterInputStream {
  private final long limit;
  private long count;

  Bounded(InputStream in, long limit) {
    super(in);
    this.limit = limit;
  }

  @Override
  public int read() throws IOException {
    int next = in.read();
    add(next < 0 ? 0 : 1);
    return next;
  }

  @Override
  public int read(byte[] bytes, int from, int length) throws IOException {
    int size = in.read(bytes, from, length);
    add(Math.max(0, size));
    return size;
  }

  private void add(int bytes) throws IOException {
    count += bytes;
    if (count > limit) {
      throw new IOException(
          "it unpacks to more than "
              + limit / 1_000_000
              + " MB, the limit for this size of Java's heap");
    }
  }
}
