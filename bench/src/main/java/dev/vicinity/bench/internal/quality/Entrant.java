package dev.vicinity.bench.internal.quality;

import dev.vicinity.formats.internal.instance.Instance;
import java.time.Duration;

/** A solver whose answers are scored. */
interface Entrant {
  String name();

  /** Minimises the instance's own objective. The limit covers building the model. */
  Attempt solve(Instance instance, Duration limit);
}
