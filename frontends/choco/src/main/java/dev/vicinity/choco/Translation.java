package dev.vicinity.choco;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.filters.cumulative.Cumulative;
import dev.vicinity.filters.task.TaskVariable;

/**
 * States a {@link Resource} in an engine whose first variables stand for the resource's own.
 *
 * <p>The engine asks more than Choco does: no height is negative, and even an absent task's
 * duration leads from its start to its end. Where that differs, it gets stand-in variables.
 */
final class Translation {
  private final Engine engine;
  private final Domains domains;

  Translation(Engine engine) {
    this.engine = engine;
    domains = engine.domains();
  }

  void post(Resource resource, boolean energy) {
    Cumulative cumulative = new Cumulative(Resource.CAPACITY);
    for (Job job : resource.jobs()) {
      boolean mayBeNegative = job.signed() && domains.min(job.height()) < 0;
      int height = mayBeNegative ? nonNegativeAbove(job.height()) : job.height();
      cumulative.add(task(job).optional(job.presence()), height);
    }
    engine.post(energy ? cumulative.withEnergy() : cumulative);
  }

  private TaskVariable task(Job job) {
    if (!job.hasEnd()) {
      int length = domains.min(job.duration());
      if (length < 0) {
        engine.fix(job.presence(), 0);
      }
      return TaskVariable.ofLength(engine, job.start(), Math.max(0, length));
    }
    return domains.min(job.presence()) == 1
        ? TaskVariable.of(engine, job.start(), job.duration(), job.end())
        : standIn(job);
  }

  /** A task that equals the job once that is present, and until then restricts none of it. */
  private TaskVariable standIn(Job job) {
    int duration = nonNegativeAbove(job.duration());
    int start = job.start();
    long latestEnd = (long) domains.max(start) + domains.max(duration);
    if (latestEnd > Domains.LIMIT) {
      // The limit on the end would cut off late starts. From 0, every duration fits.
      start = engine.newVariable(Math.min(0, domains.min(start)), domains.max(start));
      equate(start, job.start(), job.presence());
    }
    int end = engine.newVariable(domains.min(start), (int) Math.min(latestEnd, Domains.LIMIT));
    engine.postPrecedence(duration, 0, job.duration(), job.presence(), job.presence());
    equate(end, job.end(), job.presence());
    return TaskVariable.of(engine, start, duration, end);
  }

  private int nonNegativeAbove(int variable) {
    int above = engine.newVariable(0, Math.max(0, domains.max(variable)));
    engine.postPrecedence(variable, 0, above);
    return above;
  }

  private void equate(int one, int other, int guard) {
    engine.postPrecedence(one, 0, other, guard, guard);
    engine.postPrecedence(other, 0, one, guard, guard);
  }
}
