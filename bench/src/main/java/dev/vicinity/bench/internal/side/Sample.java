package dev.vicinity.bench.internal.side;

import dev.vicinity.solver.Model;
import dev.vicinity.solver.Resource;
import dev.vicinity.solver.Task;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** A random schedule of least makespan. One seed gives the same tasks whatever is added. */
record Sample(Shape shape, int tasks, long seed, Set<Addition> additions) {
  private static final int PAIRS = 50;
  private static final int DIFFERENT_STARTS = 5;

  Model model() {
    Random random = new Random(seed);
    List<Shape.Operation> operations = shape.operations(tasks, random);
    int stretchy = random.nextInt(tasks);
    IntSet paired = IntOpenHashSet.toSet(random.ints(0, tasks).distinct().limit(PAIRS));
    Model model = new Model();
    List<Resource> resources =
        IntStream.range(0, shape.resources(tasks))
            .mapToObj(resource -> model.resource("r" + resource, shape.capacity()))
            .toList();
    List<List<Task>> ways = new ArrayList<>();
    List<Task> sources = new ArrayList<>();
    for (Shape.Operation operation : operations) {
      int index = ways.size();
      int count = additions.contains(Addition.PAIRS) && paired.contains(index) ? 2 : 1;
      List<Task> own = new ArrayList<>(count);
      for (int way = 0; way < count; way++) {
        boolean stretches = additions.contains(Addition.DURATION) && index == stretchy;
        Task task = addTask(model, "t" + index + "." + way, operation.duration(), stretches);
        for (int use = 0; use < operation.resources().length; use++) {
          int resource = (operation.resources()[use] + way) % resources.size();
          task.uses(resources.get(resource), operation.demands()[use]);
        }
        Arrays.stream(operation.predecessors())
            .forEach(before -> ways.get(before).forEach(task::after));
        own.add(task);
      }
      if (count > 1) {
        own.forEach(task -> task.presentIf(model.boolVar(task.name() + " is done")));
        model.require().exactlyOne(own.stream().map(Task::presence).toList());
      } else if (operation.predecessors().length == 0) {
        sources.add(own.get(0));
      }
      ways.add(own);
    }
    if (additions.contains(Addition.DIFFERENT)) {
      model.allDifferent(sources.stream().limit(DIFFERENT_STARTS).map(Task::start).toList());
    }
    if (additions.contains(Addition.UNRELATED)) {
      model.require().atMost(model.intVar("x", 0, 10).plus(model.intVar("y", 0, 10)), 7);
    }
    model.minimizeMakespan();
    return model;
  }

  private static Task addTask(Model model, String name, int duration, boolean stretches) {
    return stretches
        ? model.task(name, model.intVarOf(name + " lasts", duration, duration + 3, duration + 8))
        : model.task(name, duration);
  }
}
