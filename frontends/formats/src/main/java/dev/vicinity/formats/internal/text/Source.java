package dev.vicinity.formats.internal.text;

import java.nio.file.Path;

/**
 * A file to read.
 *
 * @param name what messages call it, which is not the path if that is a copy
 * @param watch called before each block of the file is read, and may throw to end the reading
 */
public record Source(String name, Path path, Runnable watch) {
  /** Returns a file that goes by its path, and is read to its end. */
  public static Source of(Path path) {
    return new Source(path.toString(), path, () -> {});
  }
}
