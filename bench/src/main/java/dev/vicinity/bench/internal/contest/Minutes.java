package dev.vicinity.bench.internal.contest;

import dev.vicinity.bench.internal.contest.Attempt.Ending;
import java.time.Duration;
import java.util.OptionalDouble;

/** Gathers the messages about one file into an attempt. */
final class Minutes {
  /** A solver that stops at the limit needs a moment to say what it has. */
  private static final Duration LEEWAY = Duration.ofMillis(100);

  private final long lastNanos;
  private Answer inTime = Answer.NONE;
  private Answer last = Answer.NONE;
  private OptionalDouble first = OptionalDouble.empty();
  private boolean rejected;

  Minutes(Duration limit) {
    lastNanos = limit.plus(LEEWAY).toNanos();
  }

  void add(Message message) {
    rejected |= message.signal() == Signal.REJECTED;
    last = last.with(message.signal(), message.value());
    if (message.nanos() <= lastNanos) {
      inTime = inTime.with(message.signal(), message.value());
      if (first.isEmpty() && message.signal() == Signal.SOLUTION) {
        first = OptionalDouble.of(message.nanos() / 1e9);
      }
    }
  }

  /** A solver that is killed keeps what it reported in time. One that crashes has no answer. */
  Attempt close(Ending ending, long nanos) {
    if (rejected || ending == Ending.CRASHED) {
      return new Attempt(
          Answer.NONE,
          last,
          OptionalDouble.empty(),
          nanos / 1e9,
          rejected ? Ending.REJECTED : ending);
    }
    return new Attempt(inTime, last, first, nanos / 1e9, ending);
  }
}
