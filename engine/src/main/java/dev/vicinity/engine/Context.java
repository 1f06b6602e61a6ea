package dev.vicinity.engine;

import org.jspecify.annotations.Nullable;

/** What the parts of one engine share. Owned by the engine's thread. */
final class Context {
  final EngineOptions options;
  final Crew crew;
  final Batch batch;
  final Trail trail = new Trail();
  final Events events = new Events();
  final Domains domains;
  final Statistics statistics = new Statistics();

  /** The engine thread's own scratch space, which it also uses as worker 0. */
  final Worker caller;

  // Both are there only in an engine with explanations.
  final @Nullable Log log;
  final @Nullable Origins origins;

  /** How much of the arc budget no graph has taken yet. */
  long arcsLeft;

  /** Whether some rule has yet to build what its decomposition needs. */
  boolean unprepared;

  Context(EngineOptions options) {
    this.options = options;
    log = options.explanations ? new Log() : null;
    origins = options.explanations ? new Origins() : null;
    domains = new Domains(trail, events, log);
    caller = new Worker(domains);
    crew = new Crew(options);
    batch = new Batch(crew);
    arcsLeft = options.arcBudget;
  }

  /** Any thread may ask. */
  boolean isStopped() {
    return options.stop.getAsBoolean();
  }
}
