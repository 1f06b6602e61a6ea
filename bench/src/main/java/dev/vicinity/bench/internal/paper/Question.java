package dev.vicinity.bench.internal.paper;

import dev.vicinity.bench.internal.contest.Source;
import dev.vicinity.formats.internal.instance.Instance;
import dev.vicinity.formats.internal.instance.ShopInstance;
import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.formats.internal.table.Shop;
import dev.vicinity.solver.Filtering;
import dev.vicinity.solver.Model;
import dev.vicinity.solver.Resource;
import dev.vicinity.solver.Result;
import dev.vicinity.solver.SolveOptions;
import dev.vicinity.solver.Solver;
import dev.vicinity.solver.Task;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;

/** What a run asks of its instance. */
enum Question {
  /** The least peak, from an unbounded capacity. */
  LEAST_PEAK,
  /** The same search, stopped at its first solution. */
  FIRST_PEAK,
  /** Any schedule. */
  ANY_SCHEDULE,
  /** A job shop's least makespan, with the energy rule. */
  SHOP_MAKESPAN;

  Model model(Source source) throws IOException {
    if (this == SHOP_MAKESPAN) {
      return onCumulatives(shop(source));
    }
    return source.load().formulate(this == ANY_SCHEDULE ? Goal.NONE : source.goal()).model();
  }

  Reading solve(Model model, Variant variant, Duration limit) {
    AtomicReference<Result> first = new AtomicReference<>();
    SolveOptions options =
        variant
            .options()
            .withFiltering(this == SHOP_MAKESPAN ? Filtering.ENERGY : Filtering.TIMETABLE)
            .withTimeLimit(limit)
            .withListener(soFar -> first.compareAndSet(null, soFar))
            .withCancellation(() -> this == FIRST_PEAK && first.get() != null);
    Result last = Solver.solve(model, options);
    return Reading.of(model, first.get(), last);
  }

  static Shop shop(Source source) throws IOException {
    Instance instance = source.load();
    if (instance instanceof ShopInstance jobs) {
      return jobs.shop();
    }
    throw new IOException(source.argument() + " is not a job shop");
  }

  /** The usual model has disjunctives, whose rules are far stronger than the paper's. */
  private static Model onCumulatives(Shop shop) {
    Model model = new Model();
    int operation = 0;
    for (int end : shop.jobEnds()) {
      Task previous = null;
      for (; operation < end; operation++) {
        Task task = model.task("o" + operation, shop.durations()[operation]);
        previous = previous == null ? task : task.after(previous);
      }
    }
    List<Task> tasks = model.tasks();
    int[][] operations = shop.operationsByMachine();
    for (int machine = 0; machine < operations.length; machine++) {
      Resource resource = model.resource(Shop.machineName(machine), 1);
      for (int use : operations[machine]) {
        tasks.get(use).uses(resource, 1);
      }
    }
    model.minimizeMakespan();
    return model;
  }
}
