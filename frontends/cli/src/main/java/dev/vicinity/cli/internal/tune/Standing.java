package dev.vicinity.cli.internal.tune;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One setting's timings in the sweep. Its figures exist once it has a round. */
final class Standing {
  /** A setting must take at most this share of the defaults' time to be worth typing. */
  static final double WORTHWHILE = 0.95;

  /** Turns a median absolute deviation into a standard deviation, were the noise normal. */
  private static final double TO_DEVIATION = 1.4826;

  private static final double FAR_BEHIND = 1.5;

  /** Whether a setting is still being timed, or why not. */
  enum State {
    TIMED,
    SLOW,
    CUT_OFF,
    OTHER_ANSWER
  }

  final Setting setting;
  State state = State.TIMED;

  /** For each round, the seconds on each file. */
  private final List<double[]> rounds = new ArrayList<>();

  Standing(Setting setting) {
    this.setting = setting;
  }

  void add(double[] seconds) {
    rounds.add(seconds);
  }

  int rounds() {
    return rounds.size();
  }

  boolean hasFigures() {
    return !rounds.isEmpty() && (state == State.TIMED || state == State.SLOW);
  }

  /** The median on each file. */
  DoubleStream medians() {
    return IntStream.range(0, rounds.get(0).length)
        .mapToDouble(file -> Averages.median(rounds.stream().mapToDouble(round -> round[file])));
  }

  double seconds() {
    return Averages.geometric(medians());
  }

  /** How far a round typically strays from the median round, as a share of it. */
  double noise() {
    double middle = Averages.median(roundSeconds());
    return TO_DEVIATION * Averages.median(roundSeconds().map(s -> Math.abs(Math.log(s / middle))));
  }

  /** Whether this is faster by a worthwhile margin, and by more than the noise of the two. */
  boolean beats(Standing defaults) {
    if (!hasFigures() || !defaults.hasFigures()) {
      return false;
    }
    double ratio = seconds() / defaults.seconds();
    return ratio <= WORTHWHILE && -Math.log(ratio) > Math.hypot(noise(), defaults.noise());
  }

  /** Whether even its best of several rounds is far slower than the defaults' worst. */
  boolean isFarBehind(Standing defaults) {
    return rounds() >= 2
        && roundSeconds().min().orElseThrow()
            > FAR_BEHIND * defaults.roundSeconds().max().orElseThrow();
  }

  /** The word for it in a report. */
  String status(Standing defaults) {
    if (state == State.TIMED && rounds.isEmpty()) {
      return "not-timed";
    }
    return beats(defaults) ? "faster" : state.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private DoubleStream roundSeconds() {
    return rounds.stream().mapToDouble(round -> Averages.geometric(Arrays.stream(round)));
  }
}
