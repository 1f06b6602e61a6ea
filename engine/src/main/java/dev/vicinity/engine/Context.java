package dev.vicinity.engine;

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

  // Both are there only in an engine with explanations.
  final @Nullable Log log;
  final @Nullable Origins origins;

  /** There only in a live engine. */
  final @Nullable Ledger ledger;

  /** How much of the arc budget no graph has taken yet. */
  long arcsLeft;

  /** Whether some rule has yet to build what its decomposition needs. */
  boolean unprepared;

  // Small engines never need these.
  private @Nullable Batch batch;
  private @Nullable Merge merge;

  Context(EngineOptions options) {
    if (options.live && options.explanations) {
      throw new IllegalArgumentException(
          "a live engine cannot have explanations, whose log can only be undone from its end");
    }
    this.options = options;
    log = options.explanations ? new Log() : null;
    origins = options.explanations ? new Origins() : null;
    domains = new Domains(trail, events, own, log);
    ledger = options.live ? new Ledger(domains, own) : null;
    domains.recorder = ledger;
    crew = new Crew(options);
    shards = new Shards(this);
    caller = new Worker(0, domains, own, shards);
    arcsLeft = options.arcBudget;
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
