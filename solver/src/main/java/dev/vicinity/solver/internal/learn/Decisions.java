package dev.vicinity.solver.internal.learn;

/**
 * Chooses what to try next: the most active literal, or else the task that can start first, at that
 * time. With a guide, a literal is tried the way round that holds in the guide.
 */
final class Decisions {
  private final Formula formula;
  private final Trail trail;
  private final Activity activity;

  /** A value for each variable, or none at all. */
  private int[] guide = new int[0];

  Decisions(Formula formula, Trail trail, Activity activity) {
    this.formula = formula;
    this.trail = trail;
    this.activity = activity;
  }

  /** Makes a schedule, in the plan's own times, the guide. */
  void follow(int[] starts) {
    Pairs pairs = formula.pairs;
    guide = new int[formula.firstOrder + pairs.size()];
    for (int task = 0; task < starts.length; task++) {
      guide[task] = formula.onGrid(starts[task]);
    }
    for (int pair = 0; pair < pairs.size(); pair++) {
      boolean inOrder = starts[pairs.first.getInt(pair)] < starts[pairs.second.getInt(pair)];
      guide[formula.firstOrder + pair] = inOrder ? 1 : 0;
    }
    trail.ticks += 2L * guide.length;
  }

  /** An open literal, or {@link Activity#NO_LITERAL} once every start is fixed. */
  long next(boolean guided) {
    long literal = activity.next();
    if (literal == Activity.NO_LITERAL) {
      return earliest();
    }
    if (!guided || guide.length == 0) {
      return literal;
    }
    int view = Literal.view(literal);
    int value = (view & 1) == 0 ? guide[view >> 1] : -guide[view >> 1];
    return value >= Literal.value(literal) ? literal : Literal.not(literal);
  }

  private long earliest() {
    int best = -1;
    for (int task = 0; task < formula.tasks; task++) {
      if (trail.min(task) < trail.max(task) && (best < 0 || isAhead(task, best))) {
        best = task;
      }
    }
    trail.ticks += formula.tasks;
    return best < 0 ? Activity.NO_LITERAL : Literal.of(2 * best + 1, -trail.min(best));
  }

  private boolean isAhead(int task, int other) {
    return trail.min(task) == trail.min(other)
        ? trail.max(task) < trail.max(other)
        : trail.min(task) < trail.min(other);
  }
}
