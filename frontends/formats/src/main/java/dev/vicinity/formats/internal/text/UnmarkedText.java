package dev.vicinity.formats.internal.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Text that is UTF-8 or Windows-1252. The two agree on ASCII, so the choice waits for the first
 * other character, however late it comes, and then holds to the end.
 */
final class UnmarkedText extends Reader {
  private static final int LONGEST_CHARACTER = 4;

  private final InputStream bytes;
  private final byte[] block = new byte[1 << 16];
  private @Nullable Reader rest;
  private boolean windows1252;

  UnmarkedText(InputStream bytes) {
    this.bytes = new BufferedInputStream(bytes, block.length);
  }

  boolean isWindows1252() {
    return windows1252;
  }

  @Override
  public int read(char[] chars, int offset, int length) throws IOException {
    if (rest != null) {
      return rest.read(chars, offset, length);
    }
    bytes.mark(block.length);
    int count = bytes.read(block, 0, Math.min(length, block.length));
    for (int at = 0; at < count; at++) {
      if (block[at] < 0) {
        bytes.reset();
        bytes.skipNBytes(at);
        rest = TextFile.decoding(bytes, choose());
        return at > 0 ? at : rest.read(chars, offset, length);
      }
      chars[offset + at] = (char) block[at];
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    bytes.close();
  }

  private Charset choose() throws IOException {
    bytes.mark(LONGEST_CHARACTER);
    ByteBuffer next = ByteBuffer.wrap(bytes.readNBytes(LONGEST_CHARACTER));
    bytes.reset();
    StandardCharsets.UTF_8.newDecoder().decode(next, CharBuffer.allocate(2), true);
    windows1252 = next.position() == 0;
    return windows1252 ? Charset.forName("windows-1252") : StandardCharsets.UTF_8;
  }
}
