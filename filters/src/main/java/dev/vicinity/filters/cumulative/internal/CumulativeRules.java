package dev.vicinity.filters.cumulative.internal;

import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Rule;
import dev.vicinity.engine.Split;

/** The rules that a cumulative constraint chooses from. */
public final class CumulativeRules {
  private CumulativeRules() {}

  /** Time-tabling on one lasting profile. */
  public static Rule timeTabling(Engine engine, Demands demands) {
    if (engine.isLive()) {
      LiveParts parts = new LiveParts(engine, demands);
      return Rule.incremental(demands, parts, () -> new TimeTabling(demands, parts.profile));
    }
    CompulsoryParts parts = new CompulsoryParts(engine, demands);
    return Rule.incremental(demands, parts, () -> new TimeTabling(demands, parts.profile));
  }

  /** Time-tabling on a profile of each subset. */
  public static Rule statelessTimeTabling(Demands demands) {
    return Rule.decomposable(demands, () -> new SweepTimeTable(demands)).splitting(Split.ANYWHERE);
  }

  public static Rule energy(Demands demands) {
    return Rule.decomposable(demands, () -> new EnergySweep(demands)).deferred();
  }

  public static Rule edgeFinding(Demands demands) {
    return Rule.decomposable(demands, () -> new TimeTableEdgeFinding(demands)).deferred();
  }
}
