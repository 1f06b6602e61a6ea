package dev.vicinity.bench.internal.scaling;

import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;

/** An instance for the bare engine, and batches of changes to it. */
interface Site {
  /** An engine with everything posted, and nothing propagated yet. */
  Engine post(EngineOptions options);

  /** Up to so many changes that together fail nothing. The engine is left at its root. */
  Changes changes(Engine scout, int wanted, long seed);
}
