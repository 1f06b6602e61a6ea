package dev.vicinity.cli.internal.tune;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A setting against the defaults, on fresh timings: the best of many in a sweep is partly the
 * luckiest. It is a sign test, which a setting that changes nothing passes about 1 time in 30 at
 * most.
 *
 * @param ratios for each round, the setting's time over the defaults'
 * @param decided false if time ran out too early to tell
 */
record Duel(Setting setting, List<Double> ratios, boolean decided) {
  private static final int ROUNDS = 9;
  private static final int FEWEST_ROUNDS = 5;

  static Duel fight(Setting setting, List<Course> courses, Stopwatch watch) {
    List<Double> ratios = new ArrayList<>();
    while (ratios.size() < ROUNDS && losses(ratios) < 2) {
      OptionalDouble ratio = round(ratios.size(), setting, courses, watch);
      if (ratio.isEmpty()) {
        return new Duel(setting, ratios, ratios.size() >= FEWEST_ROUNDS && losses(ratios) == 0);
      }
      ratios.add(ratio.getAsDouble());
    }
    return new Duel(setting, ratios, true);
  }

  int wins() {
    return ratios.size() - losses(ratios);
  }

  /** The median round's ratio, if there was a round. */
  double ratio() {
    return Averages.median(ratios.stream().mapToDouble(Double::doubleValue));
  }

  boolean isWon() {
    return decided && losses(ratios) < 2 && ratio() <= Standing.WORTHWHILE;
  }

  private static int losses(List<Double> ratios) {
    return (int) ratios.stream().filter(ratio -> ratio >= 1).count();
  }

  /** Returns nothing if time ran out. A setting that does not finish a file loses the round. */
  private static OptionalDouble round(
      int round, Setting setting, List<Course> courses, Stopwatch watch) {
    List<Double> ratios = new ArrayList<>();
    boolean finished = true;
    for (Course course : courses) {
      Optional<Course> drawn =
          watch.isOver() ? Optional.empty() : course.redraw(round + 1, watch.deadline());
      if (drawn.isEmpty()) {
        return OptionalDouble.empty();
      }
      boolean leads = round % 2 == 0;
      Lap first = watch.time(drawn.get(), leads ? setting : Setting.DEFAULTS);
      Lap second = watch.time(drawn.get(), leads ? Setting.DEFAULTS : setting);
      if (watch.isOver()) {
        return OptionalDouble.empty();
      }
      Lap ours = leads ? first : second;
      finished &= ours.ending() == Lap.Ending.FINISHED;
      ratios.add((double) ours.nanos() / (leads ? second : first).nanos());
    }
    double ratio = Averages.geometric(ratios.stream().mapToDouble(Double::doubleValue));
    return OptionalDouble.of(finished ? ratio : Math.max(1, ratio));
  }
}
