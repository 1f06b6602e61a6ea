package dev.vicinity.bench.internal.rules;

import dev.vicinity.bench.internal.rules.Puzzle.End;
import dev.vicinity.bench.internal.rules.Puzzle.Result;
import dev.vicinity.filters.internal.OptionalRule;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Set;

/** The searches of one family with a rule and without it, which take turns seed by seed. */
final class Trial {
  private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

  /** The totals of one side. */
  static final class Side {
    int finished;
    long nodes;
    long nanos;
  }

  final Side with = new Side();
  final Side without = new Side();

  /** The instances that were shown to have no solution. */
  int refuted;

  private final OptionalRule rule;
  private final Family family;
  private final long mostNodes;

  Trial(OptionalRule rule, Family family, long mostNodes) {
    this.rule = rule;
    this.family = family;
    this.mostNodes = mostNodes;
  }

  /**
   * Searches one more instance on both sides.
   *
   * @throws IllegalStateException if both finish, with different answers
   */
  void run(long seed) {
    Result strong = search(with, Set.of(), seed);
    Result weak = search(without, Set.of(rule), seed);
    if (strong.end() != End.CUT_OFF
        && weak.end() != End.CUT_OFF
        && !strong.solution().equals(weak.solution())) {
      throw new IllegalStateException(rule + " changes the answer of " + family + " seed " + seed);
    }
    refuted += strong.end() == End.REFUTED || weak.end() == End.REFUTED ? 1 : 0;
  }

  private Result search(Side side, Set<OptionalRule> omitted, long seed) {
    try (Puzzle puzzle = new Puzzle(omitted)) {
      family.of(rule).accept(new Generator(puzzle, seed));
      long start = CLOCK.getCurrentThreadCpuTime();
      Result result = puzzle.search(mostNodes);
      side.nanos += CLOCK.getCurrentThreadCpuTime() - start;
      side.nodes += result.nodes();
      side.finished += result.end() == End.CUT_OFF ? 0 : 1;
      return result;
    }
  }
}
