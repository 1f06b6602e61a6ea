package dev.vicinity.bench.internal.quality;

import java.util.OptionalDouble;

/**
 * An entrant's result by one measure. A file with no answer outweighs any value, since leaving it
 * out would flatter the figure.
 *
 * @param value over the files that have an answer
 */
record Figure(Measure measure, OptionalDouble value, long unanswered) {
  private static final double ROUNDING = 1e-9;

  boolean isNoWorseThan(Figure other) {
    if (unanswered != other.unanswered || value.isEmpty() || other.value.isEmpty()) {
      return unanswered <= other.unanswered;
    }
    double excess = value.getAsDouble() - other.value.getAsDouble();
    return (measure.isBetterHigher() ? -excess : excess) <= ROUNDING;
  }

  boolean meets(double target) {
    return value.isPresent() && isNoWorseThan(new Figure(measure, OptionalDouble.of(target), 0));
  }

  String text() {
    if (value.isEmpty()) {
      return "no answer";
    }
    return Entry.text(value, measure.unit) + (unanswered > 0 ? ", " + unanswered + " none" : "");
  }
}
