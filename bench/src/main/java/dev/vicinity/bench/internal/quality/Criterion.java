package dev.vicinity.bench.internal.quality;

import java.util.OptionalDouble;

/** A measure that a set is shown by. One with a target also judges the set. */
record Criterion(Measure measure, OptionalDouble target) {
  static Criterion target(Measure measure, double target) {
    return new Criterion(measure, OptionalDouble.of(target));
  }

  static Criterion shown(Measure measure) {
    return new Criterion(measure, OptionalDouble.empty());
  }
}
