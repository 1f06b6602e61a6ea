package dev.vicinity.engine;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the parts of one engine share. Owned by the engine's thread. */
final class Context {
  final EngineOptions options;
  final Crew crew;
  final Shards shards;
  final Trail trail = new Trail();

  /** Where the engine's thread writes its own changes. */
  final Shard own = new Shard(0, trail.journal);

  final Events events = new Events(own);
  final Domains domains;
  final Statistics statistics = new Statistics();

  /** The engine thread's own scratch space, which it also uses as worker 0. */
  final Worker caller;

  // Both are there only in an engine with explanations that is not live.
  final @Nullable Log log;
  final @Nullable Origins origins;

  /** There only in a live engine. */
  final @Nullable Ledger ledger;

  /** How much of the arc budget no graph has taken yet. */
  long arcsLeft;

  /** The rules that have yet to build what their decompositions need, in the order they asked. */
  final Set<PostedRule> unprepared = new LinkedHashSet<>();

  // Small engines never need these.
  private @Nullable Batch batch;
  private @Nullable Merge merge;

  Context(EngineOptions options) {

    this.options = options;
    log = options.explanations && !options.live ? new Log() : null;
    origins = log == null ? null : new Origins();
    domains = new Domains(trail, events, own, log);
    ledger = options.live ? new Ledger(this) : null;
    domains.recorder = ledger;
    crew = new Crew(options);
    shards = new Shards(this);
    caller = new Worker(0, domains, own, shards);
    arcsLeft = options.arcBudget;
  }

  /** Builds the graphs while the domains are still the root's. */
  void prepareRules() {
    if (!unprepared.isEmpty()) {
      unprepared.forEach(PostedRule::prepare);
      unprepared.clear();
    }
  }

  Batch batch() {
    if (batch == null) {
      batch = new Batch(this);
    }
    return batch;
  }

  Merge merge() {
    if (merge == null) {
      merge = new Merge(this);
    }
    return merge;
  }

  /** Whether a variable is fixed for good. Asked at the root. */
  boolean isPermanent(int variable) {
    return ledger == null ? domains.isFixed(variable) : domains.isConstant(variable);
  }

  /** Any thread may ask. */
  boolean isStopped() {
    return options.stop.getAsBoolean();
  }
}
