package dev.vicinity.bench.internal.speed;

import dev.vicinity.bench.internal.choco4.ChocoDiver.Filter;
import dev.vicinity.bench.internal.choco4.ChocoSearcher;
import dev.vicinity.bench.internal.dive.Contender;
import dev.vicinity.bench.internal.dive.Course;
import dev.vicinity.bench.internal.peak.Sprint;
import dev.vicinity.bench.internal.peak.Sprint.Pace;
import dev.vicinity.bench.internal.peak.VicinitySearcher;
import java.io.IOException;
import java.util.Locale;

/**
 * Nodes a second in branch and bound. From a loose bound the search would spend its time on dives,
 * so it starts below the least capacity at which the dive never fails.
 */
record SearchRow(Setup setup) {
  private static final int TIMES_CHOCO = 20;
  private static final int BOUND_PERCENT = 90;
  private static final String COLUMNS = "  %-28s %8s %11s %11s %11s %10s";

  void run() throws IOException, InterruptedException {
    Scale scale = setup.scale();
    int capacity = Course.narrow(scale.search(), setup.seed()).capacity();
    int bound = capacity * BOUND_PERCENT / 100;
    setup.heading(
        "Branch and bound: narrow %d, seed %d, least peak from %d, which is %d%% of the dive's %d"
            .formatted(scale.search(), setup.seed(), bound, BOUND_PERCENT, capacity));
    setup.print("  A node is a branch taken, failed or not. The seconds include model and graph.");
    setup.printf(COLUMNS, "", "seconds", "nodes", "failures", "nodes/s", "best peak");
    Sprint sprint =
        new Sprint(
            scale.search(), setup.seed(), bound, scale.warmUp().dividedBy(2), scale.searchTime());
    Pace ours = run(sprint, VicinitySearcher.contender());
    Pace sweep = run(sprint, new ChocoSearcher(Filter.SWEEP).contender());
    // NAIVETIME needs a fixed capacity, and TIME is its nearest kin.
    Pace byTime = run(sprint, new ChocoSearcher(Filter.TIME).contender());
    setup.print(ratio(ours, sweep) + ", target " + TIMES_CHOCO + "x " + verdict(ours, sweep));
    setup.print(ratio(ours, byTime));
  }

  /** The target is about searches that fail often. At most half of a long one's nodes can. */
  static String verdict(Pace ours, Pace peer) {
    if (!failsOften(ours) || !failsOften(peer)) {
      return "undecided: under a quarter of the nodes failed";
    }
    return ours.rate() >= TIMES_CHOCO * peer.rate() ? "met" : "MISSED";
  }

  private static boolean failsOften(Pace pace) {
    return pace.nodes() > 0 && 4 * pace.failures() >= pace.nodes();
  }

  private static String ratio(Pace ours, Pace peer) {
    String figure =
        peer.nodes() == 0
            ? "unknown"
            : String.format(Locale.ROOT, "%.1fx", ours.rate() / peer.rate());
    return "  %s against %s: %s".formatted(ours.name(), peer.name(), figure);
  }

  private Pace run(Sprint sprint, Contender contender) throws IOException, InterruptedException {
    Pace pace = sprint.run(contender, setup.jvm());
    setup.printf(
        COLUMNS,
        pace.name(),
        String.format(Locale.ROOT, "%.2f", pace.seconds()),
        pace.nodes(),
        pace.failures(),
        Math.round(pace.rate()),
        pace.peak().isPresent() ? Integer.toString(pace.peak().getAsInt()) : "none");
    return pace;
  }
}
