package dev.vicinity.minizinc.internal.read;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

/** FlatZinc text. It is repeatable if it can be opened twice, as a pipe cannot. */
public record Source(String name, Opener opener, boolean isRepeatable) {
  static final long MAX_BYTES = 2L << 30;
  static final String TOO_LONG = "the input is past the limit of 2 GB";

  /** Gives the text from its start. */
  public interface Opener {
    InputStream open() throws IOException;
  }

  /** A file or a named pipe. */
  public static Source ofFile(String name) {
    File file = new File(name);
    if (!file.exists()) {
      throw new FlatZincException(name + ": there is no such file");
    }
    if (file.isDirectory()) {
      throw new FlatZincException(name + ": it is a folder, not a file");
    }
    if (file.length() > MAX_BYTES) {
      throw new FlatZincException(name + ": " + TOO_LONG);
    }
    return new Source(name, () -> new FileInputStream(file), file.isFile());
  }

  /** Text in memory. */
  public static Source ofBytes(String name, byte[] text) {
    return new Source(name, () -> new ByteArrayInputStream(text), true);
  }
}
