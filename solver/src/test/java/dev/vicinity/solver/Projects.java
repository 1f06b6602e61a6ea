package dev.vicinity.solver;

import java.util.List;
import java.util.Random;

/** Seeded models that are too large to enumerate. */
final class Projects {
  private Projects() {}

  /** Tasks on two crews, with precedences. Each duration is some units plus up to a jitter. */
  static Model project(long seed, int tasks, int unit, int jitter) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    Random noise = new Random(seed);
    Model model = new Model();
    List<Resource> crews = List.of(model.resource("fitters", 7), model.resource("welders", 9));
    for (int k = 0; k < tasks; k++) {
      Task task = model.task("t" + k, (1 + random.nextInt(3)) * unit + noise.nextInt(jitter + 1));
      crews.forEach(crew -> task.uses(crew, random.nextInt(7)));
      if (k > 0 && random.nextInt(3) == 0) {
        task.after(model.tasks().get(random.nextInt(k)));
      }
    }
    return model;
  }

  /** Tasks with short windows along a line, on one resource. */
  static Model line(long seed, int tasks, int capacity) {
    Random random = new Random(seed);
    Model model = new Model();
    Resource power = model.resource("power", capacity);
    for (int k = 0; k < tasks; k++) {
      int duration = 1 + random.nextInt(50);
      Task task = model.task("t" + k, duration).uses(power, 1 + random.nextInt(5));
      task.release(k).deadline(k + duration + random.nextInt(200));
    }
    return model;
  }

  /** All that a run must reproduce. */
  static List<Object> answer(Model model, Result result) {
    Statistics statistics = result.statistics();
    return List.of(
        result.status(),
        result.objective(),
        result.bound(),
        result.hasSolution() ? model.tasks().stream().map(result::start).toList() : List.of(),
        statistics.work(),
        statistics.nodes(),
        statistics.failures());
  }
}
