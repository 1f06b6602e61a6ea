package dev.vicinity.bench.internal.contest;

import java.util.Optional;

/**
 * A line of a child's output.
 *
 * @param nanos the time on the file's clock
 * @param value the objective or bound, and otherwise 0
 */
record Message(Signal signal, long nanos, int value) {
  /** Empty for a line that is not ours, as from a JVM that crashes, or that is cut short. */
  static Optional<Message> parse(String line) {
    if (!line.matches("<[A-Z]+ \\d+ -?\\d+>")) {
      return Optional.empty();
    }
    String[] words = line.substring(1, line.length() - 1).split(" ", -1);
    return Optional.of(
        new Message(
            Signal.valueOf(words[0]), Long.parseLong(words[1]), Integer.parseInt(words[2])));
  }

  String line() {
    return "<" + signal + " " + nanos + " " + value + ">";
  }
}
