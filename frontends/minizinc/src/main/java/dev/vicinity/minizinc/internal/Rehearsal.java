package dev.vicinity.minizinc.internal;

import java.io.Writer;

/** Solves in each usual way, so that the launcher can save the classes that are loaded. */
public final class Rehearsal {
  private Rehearsal() {}

  /** Takes one or more small FlatZinc files, and ignores what becomes of them. */
  public static void main(String[] files) {
    Writer nowhere = Writer.nullWriter();
    for (String file : files) {
      Main.run(nowhere, nowhere, "-t", "1000", file);
      Main.run(nowhere, nowhere, "-t", "1000", "-n", "5", "-i", file);
      Main.run(nowhere, nowhere, "-t", "1000", "-f", file);
    }
    // This one comes last because it ends the process.
    Main.main(new String[] {"-t", "5000", "-s", files[0]});
  }
}
