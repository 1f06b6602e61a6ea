package dev.vicinity.solver;

import dev.vicinity.solver.internal.model.Problem;

/** A model as it stood when a solve began. Refuses handles that were not part of it. */
record Snapshot(Model model, Problem problem) {
  Snapshot(Model model) {
    this(model, new Problem(TaskGroup.expand(model)));
    Model.requireFit(problem.objective, problem.min, problem.max);
  }

  int indexOf(Task task) {
    return task.model == model && task.index() < problem.listedTasks
        ? task.index()
        : require(task.model, "task", task.name(), task.index(), problem.listedTasks);
  }

  int indexOf(IntVar variable) {
    return require(variable.model, "variable", variable.name(), variable.index, problem.min.length);
  }

  private int require(Model owner, String kind, String name, int index, int count) {
    model.requireOwn(owner, kind, name);
    if (index >= count) {
      throw Model.refusal(kind, name, "it was added after the solve");
    }
    return index;
  }
}
