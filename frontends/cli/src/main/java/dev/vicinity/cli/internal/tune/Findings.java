package dev.vicinity.cli.internal.tune;

import java.util.List;
import java.util.Optional;

/** All that a tuning run has to tell. */
public final class Findings {
  /** A file, and what was timed on it. Empty if the defaults did not finish it. */
  record Entry(String file, Optional<String> aim) {}

  final List<Entry> files;

  /** The defaults come first. */
  final List<Standing> standings;

  final List<Duel> duels;

  /** Whether the time limit left room for every file and every round of the sweep. */
  final boolean complete;

  Findings(List<Entry> files, List<Standing> standings, List<Duel> duels, boolean swept) {
    this.files = files;
    this.standings = standings;
    this.duels = duels;
    complete =
        swept
            && files.stream().allMatch(entry -> entry.aim().isPresent())
            && duels.stream().allMatch(Duel::decided);
  }

  /** Whether anything was compared with the defaults. */
  public boolean hasComparison() {
    return defaults().hasFigures()
        && standings.stream()
            .skip(1)
            .anyMatch(other -> other.hasFigures() || other.state != Standing.State.TIMED);
  }

  Standing defaults() {
    return standings.get(0);
  }

  /** The duel to go by. A later one has more changes, which must earn their place. */
  Optional<Duel> winner() {
    return duels.stream()
        .filter(Duel::isWon)
        .reduce((few, more) -> more.ratio() <= Standing.WORTHWHILE * few.ratio() ? more : few);
  }

  Setting advice() {
    return winner().map(Duel::setting).orElse(Setting.DEFAULTS);
  }
}
