package dev.vicinity.formats.internal.write;

import java.io.IOException;
import java.io.Writer;

/** Text that is streamed rather than held in memory. */
public interface Content {
  /** Writes the text, and leaves {@code out} open. */
  void writeTo(Writer out) throws IOException;
}
