package dev.vicinity.engine;

/** What the parts of one engine share. Owned by the engine's thread. */
final class Context {
  final EngineOptions options;
  final Crew crew;
  final Batch batch;
  final Trail trail = new Trail();
  final Events events = new Events();
  final Domains domains = new Domains(trail, events);
  final Statistics statistics = new Statistics();

  /** The engine thread's own scratch space, which it also uses as worker 0. */
  final Worker caller = new Worker(domains);

  /** How much of the arc budget no graph has taken yet. */
  long arcsLeft;

  /** Whether some rule has yet to build what its decomposition needs. */
  boolean unprepared;

  Context(EngineOptions options) {
    this.options = options;
    crew = new Crew(options);
    batch = new Batch(crew);
    arcsLeft = options.arcBudget;
  }

  /** Any thread may ask. */
  boolean isStopped() {
    return options.stop.getAsBoolean();
  }
}
