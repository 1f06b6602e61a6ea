package dev.vicinity.choco;

import dev.vicinity.engine.Domains;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.exception.SolverException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.OptionalTask;
import org.chocosolver.solver.variables.Task;
import org.chocosolver.solver.variables.view.IntView;

/**
 * The arguments of one cumulative, with each of Choco's variables listed once. It omits no task for
 * its present domains, since a constraint that is made during search may outlive them.
 */
record Resource(List<IntVar> variables, List<Job> jobs) {
  /** The position of the capacity. */
  static final int CAPACITY = 0;

  IntVar variable(int position) {
    return variables.get(position);
  }

  int min(int position) {
    return variable(position).getLB();
  }

  int max(int position) {
    return variable(position).getUB();
  }

  /** Numbers the variables as the tasks arrive. */
  static final class Builder {
    private final Model model;
    private final IdentityHashMap<IntVar, Integer> positions = new IdentityHashMap<>();
    private final List<IntVar> variables = new ArrayList<>();
    private final List<Job> jobs = new ArrayList<>();

    Builder(IntVar capacity) {
      model = Objects.requireNonNull(capacity, "the capacity is null").getModel();
      position(capacity);
    }

    void add(Task task, IntVar height) {
      IntVar presence =
          task instanceof OptionalTask optional ? optional.getPerformed() : model.intVar(1);
      int end = impliesItsEnd(task) ? Job.IMPLIED : position(task.getEnd());
      add(task.getStart(), task.getDuration(), end, presence, height);
    }

    void add(IntVar start, IntVar constantDuration, IntVar height) {
      add(start, constantDuration, Job.IMPLIED, model.intVar(1), height);
    }

    private void add(IntVar start, IntVar duration, int end, IntVar presence, IntVar height) {
      // Choco leaves such a task out, and so says nothing about the sign of its height.
      boolean idle = height.getUB() <= 0 || duration.getUB() <= 0 || presence.getUB() == 0;
      jobs.add(
          new Job(
              position(start),
              position(duration),
              end,
              position(presence),
              position(height),
              idle));
    }

    Resource build() {
      return new Resource(List.copyOf(variables), List.copyOf(jobs));
    }

    @SuppressWarnings("ReferenceEquality") // A variable is the object.
    private static boolean impliesItsEnd(Task task) {
      return task.getDuration().isAConstant()
          && task.getEnd() instanceof IntView<?> end
          && end.getVariable() == task.getStart()
          && Task.isOffsetView(task.getStart(), task.getDuration().getValue(), end);
    }

    private int position(IntVar variable) {
      return positions.computeIfAbsent(variable, this::admit);
    }

    private int admit(IntVar variable) {
      if (!model.equals(variable.getModel())) {
        throw new SolverException(
            "cumulative's variable " + variable.getName() + " belongs to another model");
      }
      if (variable.getLB() < -Domains.LIMIT || variable.getUB() > Domains.LIMIT) {
        throw new SolverException(
            "cumulative's variable " + variable.getName() + " must lie within +-" + Domains.LIMIT);
      }
      variables.add(variable);
      return variables.size() - 1;
    }
  }
}
