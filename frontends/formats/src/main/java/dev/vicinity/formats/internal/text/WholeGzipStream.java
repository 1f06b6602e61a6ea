package dev.vicinity.formats.internal.text;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * Inflates every member of a gzip file, or fails. The JDK's stream ends without a word when the
 * next member has yet to come down a pipe, or when what follows a member is not a whole header.
 */
final class WholeGzipStream extends GZIPInputStream {
  private static final int TRAILER_BYTES = 8;

  private final Source source;

  /** How far into the source the inflater's input reaches. */
  private long filled;

  WholeGzipStream(InputStream compressed, int bufferSize) throws IOException {
    this(new Source(compressed), bufferSize);
  }

  private WholeGzipStream(Source source, int bufferSize) throws IOException {
    super(source, bufferSize);
    this.source = source;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int read = super.read(buffer, offset, length);
    if (read < 0 && source.position > filled - inf.getRemaining() + TRAILER_BYTES) {
      throw new ZipException("there are bytes after the last whole member");
    }
    return read;
  }

  @Override
  protected void fill() throws IOException {
    super.fill();
    filled = source.position;
  }

  private static final class Source extends FilterInputStream {
    long position;

    Source(InputStream bytes) {
      super(bytes);
    }

    /** Makes the JDK wait for the next member, or for the true end. */
    @Override
    public int available() {
      return 1;
    }

    @Override
    public int read() throws IOException {
      int value = in.read();
      position += value < 0 ? 0 : 1;
      return value;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read = in.read(buffer, offset, length);
      position += Math.max(read, 0);
      return read;
    }
  }
}
