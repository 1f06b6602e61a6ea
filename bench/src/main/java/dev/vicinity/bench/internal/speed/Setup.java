package dev.vicinity.bench.internal.speed;

import dev.vicinity.bench.internal.dive.Contender;
import dev.vicinity.bench.internal.dive.Laps;
import dev.vicinity.bench.internal.dive.VicinityDiver;
import dev.vicinity.bench.internal.fork.ChildJvm;
import dev.vicinity.engine.Decomposition;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;

/** What all the rows of one run share. */
record Setup(Scale scale, long seed, ChildJvm jvm, PrintWriter out) {
  /** Vicinity with its default decomposition and threads. */
  static final Contender VICINITY =
      new VicinityDiver(Decomposition.AUTO).contender().named("Vicinity");

  /** Our own dives are measured however slow they are. This cap only ends one that hangs. */
  static final Duration OWN_CAP = Duration.ofMinutes(2);

  /** Returns warm dives, of which no more begin after some seconds. */
  Laps laps(int enoughSeconds, Duration cap) {
    return new Laps(1, scale.warmUp(), scale.repeats(), Duration.ofSeconds(enoughSeconds), cap);
  }

  /** Prints a line. */
  void print(String line) {
    out.println(line.stripTrailing());
  }

  /** Prints a line of formatted values, the same in every locale. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
  void printf(String format, Object... values) {
    print(String.format(Locale.ROOT, format, values));
  }

  /** Opens a part of the report. */
  void heading(String title) {
    print("");
    print(title);
  }
}
