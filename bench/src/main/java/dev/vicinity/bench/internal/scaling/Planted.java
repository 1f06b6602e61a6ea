package dev.vicinity.bench.internal.scaling;

import dev.vicinity.bench.internal.constraints.Instance;
import dev.vicinity.bench.internal.constraints.VicinityPlayer;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;

/** One constraint with a planted solution, which every change keeps. */
record Planted(Instance instance) implements Site {
  @Override
  public Engine post(EngineOptions options) {
    return VicinityPlayer.post(instance, options);
  }

  @Override
  public Changes changes(Engine scout, int wanted, long seed) {
    return Changes.towards(instance.solution(), scout, wanted, seed);
  }
}
