package dev.vicinity.minizinc.internal;

import dev.vicinity.minizinc.internal.read.FlatZincException;
import dev.vicinity.minizinc.internal.read.Source;
import dev.vicinity.minizinc.internal.translate.Program;
import java.io.IOException;
import java.util.regex.Pattern;

/** Jazzer's way into the reader and the translation. docs/dev/fuzzing.md has the command. */
public final class FuzzTarget {
  private static final Pattern CLEAN = Pattern.compile("input:[1-9]\\d*:[1-9]\\d*: [ -~]+");

  private FuzzTarget() {}

  /** Throws unless the input is read, or refused in one plain line that gives a place. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    isRead(input);
  }

  static boolean isRead(byte[] input) throws IOException {
    try {
      Program.read(Source.ofBytes("input", input), () -> false, FuzzTarget::requireClean).printed();
      return true;
    } catch (FlatZincException refusal) {
      requireClean(refusal.getMessage());
      return false;
    }
  }

  private static void requireClean(String message) {
    if (!CLEAN.matcher(message).matches()) {
      throw new AssertionError("unclean message: " + message);
    }
  }
}
