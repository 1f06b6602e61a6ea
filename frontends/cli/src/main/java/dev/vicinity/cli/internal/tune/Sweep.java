package dev.vicinity.cli.internal.tune;

import dev.vicinity.cli.internal.tune.Standing.State;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * Times the defaults and each single change. A round runs every setting once, so that a machine
 * whose speed drifts treats them alike.
 */
final class Sweep {
  /** The untimed round is left out unless there is time for this many. */
  private static final int AFFORDABLE_ROUNDS = 4;

  /** The defaults come first. */
  final List<Standing> standings = new ArrayList<>();

  private final List<Course> courses;
  private final Stopwatch watch;

  Sweep(List<Course> courses, List<Change> changes, Stopwatch watch) {
    this.courses = courses;
    this.watch = watch;
    standings.add(new Standing(Setting.DEFAULTS));
    changes.forEach(change -> standings.add(new Standing(new Setting(List.of(change)))));
  }

  /** Returns whether every round was run before the deadline. */
  boolean run(int repeats) {
    long cost = standings.size() * courses.stream().mapToLong(Stopwatch::cost).sum();
    if (AFFORDABLE_ROUNDS * cost <= watch.left()) {
      // Each setting has code of its own for the JIT to compile.
      standings.forEach(this::time);
    }
    List<Standing> order = new ArrayList<>(standings);
    Random random = new Random(0);
    for (int round = 0; round < repeats; round++) {
      for (Standing standing : order) {
        if (standing.state == State.TIMED) {
          time(standing).ifPresent(standing::add);
          if (standing.state == State.TIMED && standing.rounds() == round) {
            return false;
          }
        }
      }
      dropSlow();
      // A run inherits the garbage of the one before it.
      Collections.shuffle(order, random);
    }
    return true;
  }

  /** Returns the seconds on each file, unless the setting drops out or time runs out. */
  private Optional<double[]> time(Standing standing) {
    double[] seconds = new double[courses.size()];
    for (int file = 0; file < seconds.length; file++) {
      if (watch.isOver()) {
        return Optional.empty();
      }
      Lap lap = watch.time(courses.get(file), standing.setting);
      if (lap.ending() == Lap.Ending.CUT_OFF && !watch.isOver()) {
        // One stall of the machine must not rule a setting out.
        lap = watch.time(courses.get(file), standing.setting);
      }
      if (lap.ending() == Lap.Ending.OTHER_ANSWER) {
        standing.state = State.OTHER_ANSWER;
      } else if (lap.ending() == Lap.Ending.CUT_OFF && !watch.isOver()) {
        standing.state = State.CUT_OFF;
      }
      if (lap.ending() != Lap.Ending.FINISHED) {
        return Optional.empty();
      }
      seconds[file] = lap.nanos() / 1e9;
    }
    return Optional.of(seconds);
  }

  private void dropSlow() {
    Standing defaults = standings.get(0);
    if (defaults.state != State.TIMED) {
      throw new IllegalStateException("the defaults did not repeat their own answer");
    }
    for (Standing standing : standings) {
      if (standing.state == State.TIMED && standing.isFarBehind(defaults)) {
        standing.state = State.SLOW;
      }
    }
  }
}
