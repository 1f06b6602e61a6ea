package dev.vicinity.bench.internal.live;

import dev.vicinity.bench.internal.dive.Scoreboard;
import dev.vicinity.bench.internal.fork.ChildJvm;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Taking one old change back in a live engine, beside building a static engine without it. */
final class Retracting {
  private static final String ANSWER = "retracted";
  private static final double TIMES_AS_FAST = 1000;
  private static final int GIGABYTES = 4;
  private static final int REBUILDS = 3;

  /** One task in so many is freed to warm the JVM, and as many again are timed. */
  private static final int TASKS_A_SAMPLE = 100;

  private Retracting() {}

  static void run(Session session) throws IOException, InterruptedException {
    for (Plan.Kind kind : Plan.Kind.values()) {
      session.printf(
          "%nRetracting one fix among %,d tasks: %s",
          session.tasks(), kind.name().toLowerCase(Locale.ROOT));
      List<String> arguments =
          List.of(kind.name(), Integer.toString(session.tasks()), Long.toString(session.seed()));
      long[] figures = session.jvm(GIGABYTES).ask(Retracting.class.getName(), arguments, ANSWER);
      double median = (double) figures[0];
      double mean = (double) figures[1];
      double rebuild = (double) figures[2];
      session.printf(
          "  Propagation had narrowed %d%% of the open windows. The live engine took %.2f s to build.",
          figures[3], figures[4] / 1e9);
      session.printf(
          "  Retract and propagate: median %.1f us, mean %.1f us. Fastest rebuild: %.3f s.",
          median / 1e3, mean / 1e3, rebuild / 1e9);
      session.print(Scoreboard.atLeast("By the median", rebuild / median, TIMES_AS_FAST, "x"));
      session.print(Scoreboard.atLeast("By the mean", rebuild / mean, TIMES_AS_FAST, "x"));
    }
  }

  /** Runs in the child. */
  public static void main(String[] args) {
    int tasks = Integer.parseInt(args[1]);
    long seed = Long.parseLong(args[2]);
    Plan.Kind kind = Plan.Kind.valueOf(args[0]);
    Plan plan = new Plan(kind, tasks, seed);
    long began = System.nanoTime();
    try (Engine live = plan.build(EngineOptions.defaults().withLive(true))) {
      long built = System.nanoTime() - began;
      long pruned = IntStream.range(0, tasks).filter(task -> plan.isPruned(live, task)).count();
      long open = IntStream.range(0, tasks).filter(task -> !plan.fixed[task]).count();
      System.gc();
      SplittableRandom random = new SplittableRandom(seed);
      retract(plan, live, random);
      long[] nanos = retract(plan, live, random);
      long rebuild = Long.MAX_VALUE;
      for (int lap = 0; lap < REBUILDS; lap++) {
        System.gc();
        began = System.nanoTime();
        try (Engine fresh = plan.build(EngineOptions.defaults())) {
          rebuild = Math.min(rebuild, System.nanoTime() - began);
          check(plan, live.domains(), fresh.domains(), kind == Plan.Kind.CUMULATIVE);
        }
      }
      long mean = Arrays.stream(nanos).sum() / nanos.length;
      ChildJvm.answer(ANSWER, nanos[nanos.length / 2], mean, rebuild, 100 * pruned / open, built);
    }
  }

  /** Frees random tasks for good, and returns their times in order. */
  private static long[] retract(Plan plan, Engine live, SplittableRandom random) {
    long[] nanos = new long[plan.starts.length / TASKS_A_SAMPLE];
    for (int sample = 0; sample < nanos.length; ) {
      int task = random.nextInt(plan.starts.length);
      if (plan.fixed[task]) {
        plan.fixed[task] = false;
        long began = System.nanoTime();
        live.retract().fix(task, plan.starts[task]);
        Plan.propagate(live);
        nanos[sample++] = System.nanoTime() - began;
      }
    }
    Arrays.sort(nanos);
    return nanos;
  }

  private static void check(Plan plan, Domains live, Domains fresh, boolean oneFixpoint) {
    for (int task = 0; task < plan.starts.length; task++) {
      if (!live.contains(task, plan.starts[task])) {
        throw new IllegalStateException("task " + task + " lost its planted start");
      }
      if (oneFixpoint && (live.min(task) != fresh.min(task) || live.max(task) != fresh.max(task))) {
        throw new IllegalStateException("task " + task + " has another window after a rebuild");
      }
    }
  }
}
