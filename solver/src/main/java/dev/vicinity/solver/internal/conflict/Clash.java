package dev.vicinity.solver.internal.conflict;

import dev.vicinity.solver.internal.model.Names;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Refutation;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Puts into words a conflict that only a search could prove. */
final class Clash {
  private Clash() {}

  /** As in "oven: rye and spelt cannot both fit between 0 and 9, given a capacity of 1". */
  static Refutation.Wording of(Part part) {
    if (part.size() == 0) {
      return Refutation.UNSATISFIABLE.wording();
    }
    Problem problem = part.problem();
    IntList tasks = IntArrayList.toList(IntStream.range(0, part.size()));
    IntList resources = part.resources();
    String subject =
        (resources.isEmpty() ? "" : Names.all(resources, problem.resourceName::get) + ": ")
            + Names.all(tasks, problem.taskName::get)
            + (tasks.size() == 1 ? " cannot" : tasks.size() == 2 ? " cannot both" : " cannot all")
            + " fit";
    int from = tasks.intStream().map(problem::release).min().orElseThrow();
    int to = tasks.intStream().map(task -> problem.deadline[task]).max().orElseThrow();
    List<String> causes = causes(part, resources, from, to);
    String given =
        causes.isEmpty()
            ? ""
            : ", given "
                + Names.all(IntArrayList.toList(IntStream.range(0, causes.size())), causes::get);
    return to == Problem.NO_DEADLINE
        ? time -> subject + given
        : time -> subject + " between " + time.apply(from) + " and " + time.apply(to) + given;
  }

  private static List<String> causes(Part part, IntList resources, int from, int to) {
    Problem problem = part.problem();
    String whose = part.size() == 1 ? "its" : "their";
    List<String> causes = new ArrayList<>();
    if (part.size() == 1) {
      causes.add("its duration of " + problem.least(problem.duration[0]));
    }
    if (resources.intStream().anyMatch(resource -> problem.changesBetween(resource, from, to))) {
      causes.add("the calendar");
    } else if (resources.size() == 1) {
      causes.add("a capacity of " + problem.most(problem.usualCapacity(resources.getInt(0))));
    } else if (!resources.isEmpty()) {
      causes.add("the capacities");
    }
    if (IntStream.range(0, part.size()).anyMatch(task -> problem.release(task) > from)) {
      causes.add(whose + " releases");
    }
    if (IntStream.range(0, part.size()).anyMatch(task -> problem.deadline[task] < to)) {
      causes.add(whose + " deadlines");
    }
    if (problem.linkFrom.length > 0) {
      causes.add(whose + " precedences");
    }
    if (!problem.constraints.isEmpty() || problem.tasks() > part.size()) {
      causes.add("the other constraints");
    }
    return causes;
  }
}
