package dev.vicinity.formats.internal.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Text that is UTF-8 or Windows-1252. The two agree on ASCII, so the choice waits for the first
 * other character, however late it comes, and then holds to the end.
 */
final class UnmarkedText extends Reader {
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

  /** U+FFFD may be in the file itself, as well as stand for bytes that are not UTF-8. */
  private boolean startsWithReplacementCharacter() throws IOException {
    bytes.mark(3);
    boolean found = bytes.read() == 0xEF && bytes.read() == 0xBF && bytes.read() == 0xBD;
    bytes.reset();
    return found;
  }

  /** Any UTF-8 character nearby shows that other bytes are damage, which must be refused. */
  private Charset choose() throws IOException {
    bytes.mark(block.length);
    String next = new String(bytes.readNBytes(block.length), StandardCharsets.UTF_8);
    bytes.reset();
    windows1252 =
        next.chars().allMatch(c -> c < 0x80 || c == 0xFFFD) && !startsWithReplacementCharacter();
    return windows1252 ? Charset.forName("windows-1252") : StandardCharsets.UTF_8;
  }
}
