package dev.vicinity.bench.internal.live;

import dev.vicinity.bench.internal.fork.ChildJvm;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * What all the parts of one run share.
 *
 * @param tasks the size of the large runs; the small ones have a tenth
 * @param quick whether JMH runs briefly and in this JVM
 */
record Session(int tasks, long seed, boolean quick, List<String> flags, PrintWriter out) {
  /** Returns the flags of a JVM with a heap of some gigabytes. */
  List<String> flags(int gigabytes) {
    List<String> all = new ArrayList<>(List.of("-Xms" + gigabytes + "g", "-Xmx" + gigabytes + "g"));
    all.addAll(flags);
    return all;
  }

  ChildJvm jvm(int gigabytes) {
    return ChildJvm.with(flags(gigabytes));
  }

  /** Prints a line of formatted values, the same in every locale. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
  void printf(String format, Object... values) {
    print(String.format(Locale.ROOT, format, values));
  }

  void print(String line) {
    out.println(line);
  }
}
