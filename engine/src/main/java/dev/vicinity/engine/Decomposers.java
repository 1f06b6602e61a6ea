package dev.vicinity.engine;

import org.jspecify.annotations.Nullable;

/** The decomposition that one rule is using, and the graph and watches behind it. */
final class Decomposers {
  private final Context context;
  private final Rule rule;
  private final Seeds seeds;
  private final Runnable unprepared;
  private Decomposition asked;
  private int count;
  private Decomposition chosen;
  private @Nullable ValueGroups groups;
  private @Nullable Decomposer current;

  // Once built, these follow the domains even while unused, so that switching back is free.
  private @Nullable IntersectionGraph graph;
  private @Nullable Watchers watchers;
  private final @Nullable LiveWatchers liveWatchers;
  private @Nullable BlockSubsets blocks;

  /** Takes whom to tell when there is something to build at the root. */
  Decomposers(Context context, Rule rule, Seeds seeds, Runnable unprepared) {
    this.unprepared = unprepared;
    this.seeds = seeds;
    this.context = context;
    this.rule = rule;
    groups = rule.groups;
    liveWatchers =
        rule.tracker != null && rule.scope instanceof LiveScope live
            ? new LiveWatchers(context, live, rule.tracker, seeds)
            : null;
    asked = context.options.decomposition;
    count = rule.scope.size();
    chosen = resolve();
  }

  void choose(Decomposition decomposition) {
    asked = decomposition;
    Decomposition resolved = resolve();
    if (resolved != chosen) {
      chosen = resolved;
      current = null;
      unprepared.run();
    }
  }

  /** Follows the number of items. Returns whether that has made the rule global. */
  boolean resize(int items) {
    Decomposition before = chosen;
    count = items;
    choose(asked);
    return chosen != before && chosen == Decomposition.GLOBAL;
  }

  /** Gives its places on the trail back. */
  void close() {
    if (graph != null) {
      graph.close();
    }
    if (liveWatchers != null) {
      liveWatchers.close();
    }
  }

  void groupBy(ValueGroups valueGroups) {
    groups = valueGroups;
    current = null;
    unprepared.run();
  }

  /** The decomposer in use, or null to filter globally. */
  @Nullable Decomposer current() {
    if (current == null) {
      current =
          switch (chosen) {
            case GLOBAL -> null;
            case AUTO -> liveWatchers == null ? watchers() : liveWatchers;
            case NEIGHBOURHOOD -> new Neighbourhoods(graph(), seeds, context.shards);
            case COMPONENTS -> new ComponentSubsets(graph(), seeds, context.caller);
            case VALUE -> new ValueSubsets(graph(), seeds, ValueGroups.SINGLE);
            case VALUE_GROUPS -> new ValueSubsets(graph(), seeds, groups);
          };
    }
    return current;
  }

  /** A global pass in several blocks, or null if the scope is small or has no place to cut. */
  @Nullable SubsetSource split(Worker worker) {
    if (!worker.shares(rule.scope.size())) {
      return null;
    }
    if (blocks == null) {
      blocks = new BlockSubsets(graph(), rule);
    }
    return blocks.plan(worker) ? blocks : null;
  }

  /** Takes from the trail and the budget of arcs what a plan needs, so that a shard can make it. */
  void provide(long arcs) {
    if (current() != null) {
      graph().grant(arcs);
    }
  }

  /** Gives back the arcs that such a plan did not use. */
  void refund() {
    if (graph != null) {
      graph.refund();
    }
  }

  void refresh(int item, Shard shard) {
    if (graph != null) {
      graph.refresh(item, shard);
    }
    if (watchers != null) {
      watchers.refresh(item, shard);
    } else if (liveWatchers != null) {
      liveWatchers.refresh(item);
    }
  }

  /** A live rule with a tracker has one fixpoint, and keeps no graph to reach it by. */
  private Decomposition resolve() {
    Decomposition resolved = asked;
    if (asked == Decomposition.AUTO || !rule.decomposable) {
      resolved = count <= rule.globalUpTo ? Decomposition.GLOBAL : rule.preferred;
    }
    return liveWatchers == null || resolved == Decomposition.GLOBAL ? resolved : Decomposition.AUTO;
  }

  private IntersectionGraph graph() {
    if (graph == null) {
      graph = new IntersectionGraph(context, rule);
    }
    return graph;
  }

  private @Nullable Watchers watchers() {
    if (watchers == null && rule.tracker != null) {
      watchers = new Watchers(context, rule, rule.tracker, seeds);
    }
    return watchers;
  }
}
