package dev.vicinity.formats.internal.text;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Refuses to deliver more than a number of bytes, however well they were compressed. */
final class LimitedStream extends FilterInputStream {
  private final Source source;
  private long remaining;

  LimitedStream(Source source, InputStream bytes, long limit) {
    super(bytes);
    this.source = source;
    this.remaining = limit;
  }

  static InputException tooLarge(String name) {
    return new InputException(
        name, "past the limit of 2 GB of input after decompression; split the problem");
  }

  @Override
  public int read() throws IOException {
    int value = in.read();
    count(value < 0 ? 0 : 1);
    return value;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    source.watch().run();
    int read = in.read(buffer, offset, length);
    count(Math.max(read, 0));
    return read;
  }

  private void count(int bytes) {
    remaining -= bytes;
    if (remaining < 0) {
      throw tooLarge(source.name());
    }
  }
}
