package dev.vicinity.bench.internal.paper;

import dev.vicinity.bench.internal.contest.Source;
import dev.vicinity.formats.internal.generate.Family;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/** How much of an experiment is run: its numbers of tasks, its seeds from 1, and its time limit. */
record Scale(List<Integer> sizes, int seeds, double seconds) {
  static final int PAPER_SEEDS = 50;
  static final int PAPER_SECONDS = 300;

  Duration limit() {
    return Duration.ofNanos((long) (seconds * 1e9));
  }

  /** The instances of one size. */
  List<Source> sources(Family family, int size) {
    return IntStream.rangeClosed(1, seeds).mapToObj(seed -> source(family, size, seed)).toList();
  }

  /** All instances, in a list for each seed. */
  List<List<Source>> bySeed(Family family) {
    return IntStream.rangeClosed(1, seeds)
        .mapToObj(seed -> sizes.stream().map(size -> source(family, size, seed)).toList())
        .toList();
  }

  String seedsInWords() {
    return seeds + (seeds == 1 ? " seed" : " seeds");
  }

  /** Words the limit beside the paper's. */
  String limitInWords() {
    String remark = seconds < PAPER_SECONDS ? ", less than the paper's 300 s" : "";
    return Markdown.seconds(seconds) + " s a run" + remark;
  }

  /** Words the seeds and the limit beside those of the paper's Table 1. */
  String inWords() {
    boolean fewer = seeds < PAPER_SEEDS || seconds < PAPER_SECONDS;
    return "%s x %s s%s"
        .formatted(
            seedsInWords(),
            Markdown.seconds(seconds),
            fewer ? ", fewer than the paper's 50 x 300 s" : "");
  }

  private static Source source(Family family, int size, int seed) {
    return new Source.Generated(family, size, seed);
  }
}
