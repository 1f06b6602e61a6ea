package dev.vicinity.bench.internal.speed;

import dev.vicinity.bench.internal.dive.Course;
import dev.vicinity.bench.internal.dive.VicinityDiver;
import dev.vicinity.bench.internal.fork.ChildJvm;
import dev.vicinity.bench.internal.fork.Heap;
import dev.vicinity.engine.Decomposition;
import dev.vicinity.formats.internal.generate.Family;
import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.formats.internal.table.TableModel;
import dev.vicinity.formats.internal.table.TaskTable;
import dev.vicinity.solver.Model;
import dev.vicinity.solver.SolveOptions;
import dev.vicinity.solver.Solver;
import java.io.IOException;
import java.lang.ref.Reference;
import java.util.List;

/**
 * The live heap at the bottom of a dive, in bytes above that of the JVM with its classes loaded.
 *
 * @param input the part that the table of tasks takes, with the names that the model shares
 * @param total the table, model, engine, graph, trail and solution
 */
record Footprint(long input, long total) {
  private static final String ANSWER = "weighed";
  private static final int PRIMER_TASKS = 100;

  /** Measures in a JVM of its own. */
  static Footprint of(Family family, int tasks, long seed, int capacity, ChildJvm jvm)
      throws IOException, InterruptedException {
    List<String> arguments =
        List.of(
            family.name(),
            Integer.toString(tasks),
            Long.toString(seed),
            Integer.toString(capacity));
    long[] bytes = jvm.ask(Footprint.class.getName(), arguments, ANSWER);
    return new Footprint(bytes[0], bytes[1]);
  }

  /** Runs in the child. A small dive comes first, so that no class's own data is counted. */
  public static void main(String[] args) {
    Family family = Family.valueOf(args[0]);
    long seed = Long.parseLong(args[2]);
    int capacity = Integer.parseInt(args[3]);
    atBottom(Course.table(family, PRIMER_TASKS, seed, Model.MAX_VALUE));
    long empty = Heap.liveBytes();
    TaskTable table = Course.table(family, Integer.parseInt(args[1]), seed, capacity);
    long input = Heap.liveBytes() - empty;
    ChildJvm.answer(ANSWER, input, atBottom(table) - empty);
  }

  /** The solver calls a listener with the checked solution, before it undoes any decision. */
  private static long atBottom(TaskTable table) {
    Model model = TableModel.of(table, Goal.NONE);
    long[] live = new long[1];
    SolveOptions options = new VicinityDiver(Decomposition.AUTO).options(Setup.OWN_CAP);
    try {
      if (!Solver.solve(model, options.withListener(soFar -> live[0] = Heap.liveBytes()))
          .hasSolution()) {
        throw new IllegalStateException("the dive reached no solution");
      }
    } finally {
      Reference.reachabilityFence(model);
      Reference.reachabilityFence(table);
    }
    return live[0];
  }
}
