package dev.vicinity.cli.internal.tune;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;

/** Shares a time limit among the warm-up, the sweep and the duels. */
public final class Tuner {
  private static final long LONGEST_WARM_UP = 3_000_000_000L;
  private static final int MOST_WARM_UP_PASSES = 200;

  private final List<Change> changes;
  private final int repeats;
  private final LongSupplier clock;

  /** Tries each change alone, {@code repeats} times. */
  public Tuner(List<Change> changes, int repeats, LongSupplier clock) {
    this.changes = changes;
    this.repeats = repeats;
    this.clock = clock;
  }

  /** Returns by the deadline, if the jobs keep to theirs. */
  public Findings tune(List<Job> jobs, long deadline) {
    Stopwatch whole = new Stopwatch(clock, deadline);
    Stopwatch sweeping = new Stopwatch(clock, deadline - Math.max(0, whole.left()) / 4);
    List<Optional<Course>> surveyed = warmUp(jobs, sweeping);
    List<Findings.Entry> files = new ArrayList<>();
    for (int i = 0; i < jobs.size(); i++) {
      files.add(new Findings.Entry(jobs.get(i).file(), surveyed.get(i).map(Course::aim)));
    }
    List<Course> courses = surveyed.stream().flatMap(Optional::stream).toList();
    Sweep sweep = new Sweep(courses, changes, sweeping);
    boolean swept = !courses.isEmpty() && sweep.run(repeats);
    List<Duel> duels =
        challengers(sweep.standings).stream()
            .map(setting -> Duel.fight(setting, courses, whole))
            .toList();
    return new Findings(files, sweep.standings, duels, swept);
  }

  /** Surveys the jobs over and over, so that warm code fixes what they ask for. */
  private List<Optional<Course>> warmUp(List<Job> jobs, Stopwatch watch) {
    long time = Math.max(0, watch.left());
    long warm = clock.getAsLong() + Math.min(LONGEST_WARM_UP, time / 8);
    long surveysEnd = clock.getAsLong() + time / 3;
    // Settings slower than the defaults take their share too, hence the spare rounds.
    long laps = (changes.size() + 1L) * (repeats + 3L) * jobs.size();
    List<Optional<Course>> courses =
        new ArrayList<>(Collections.nCopies(jobs.size(), Optional.empty()));
    int pass = 0;
    do {
      for (int i = 0; i < jobs.size(); i++) {
        long now = clock.getAsLong();
        long share = (surveysEnd - now) / (jobs.size() - i);
        // A file that ran out of time gets one more try, since the first was cold.
        if (share > 0 && (pass < 2 || courses.get(i).isPresent())) {
          Optional<Course> course = jobs.get(i).survey(time / laps, now + share);
          if (course.isPresent()) {
            courses.set(i, course);
          }
        }
      }
    } while (++pass < MOST_WARM_UP_PASSES && clock.getAsLong() < warm);
    return courses;
  }

  /** The best change alone and then, if other options gained too, the best of each together. */
  private static List<Setting> challengers(List<Standing> standings) {
    List<Setting> faster =
        standings.stream()
            .filter(standing -> standing.beats(standings.get(0)))
            .sorted(Comparator.comparingDouble(Standing::seconds))
            .map(standing -> standing.setting)
            .toList();
    Setting together = Setting.DEFAULTS;
    for (Setting single : faster) {
      if (!together.sets(single.changes().get(0).option())) {
        together = together.plus(single);
      }
    }
    return together.changes().size() > 1
        ? List.of(faster.get(0), together)
        : faster.stream().limit(1).toList();
  }
}
