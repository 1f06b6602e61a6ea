package dev.vicinity.formats.internal.text;

import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;

/**
 * Refuses early a gzip file that inflates past the limit. Parsing gigabytes takes far longer than
 * inflating them, so a file that is on course to pass the limit is measured first, once.
 */
final class GzipForecast extends FilterInputStream {
  private static final int BUFFER = 1 << 16;

  /** The first forecast waits for this share of the limit, which few real files reach. */
  private static final int SHARE = 256;

  private final Source source;
  private final FileChannel compressed;
  private final long limit;
  private long delivered;
  private long nextForecast;

  /** The source is a regular file, and {@code inflated} draws on {@code compressed}. */
  GzipForecast(InputStream inflated, Source source, FileChannel compressed, long limit) {
    super(inflated);
    this.source = source;
    this.compressed = compressed;
    this.limit = limit;
    nextForecast = limit / SHARE;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int read = in.read(buffer, offset, length);
    delivered += Math.max(read, 0);
    if (delivered > nextForecast) {
      nextForecast = delivered + limit / SHARE;
      // Half the limit, since buffering puts the file's position ahead of the inflater's.
      if ((double) delivered * compressed.size() / compressed.position() > limit / 2.0) {
        nextForecast = Long.MAX_VALUE;
        measure();
      }
    }
    return read;
  }

  private void measure() throws IOException {
    try (InputStream raw = new FileInputStream(source.path().toFile());
        InputStream all = new LimitedStream(source, new WholeGzipStream(raw, BUFFER), limit)) {
      byte[] buffer = new byte[BUFFER];
      for (int read = 0; read >= 0; ) {
        read = all.read(buffer, 0, BUFFER);
      }
    }
  }
}
