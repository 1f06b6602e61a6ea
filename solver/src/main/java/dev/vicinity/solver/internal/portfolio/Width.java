package dev.vicinity.solver.internal.portfolio;

import dev.vicinity.solver.internal.model.Constraint;
import dev.vicinity.solver.internal.model.Problem;
import java.util.List;

/**
 * How many lanes a round holds. At the usual width each improver has the few lanes that suit it. A
 * wider round is longer in proportion, and its extra lanes go to the improvers by their shares of
 * the work, which makes the turns about equal. In a narrower one each improver has fewer.
 */
public final class Width {
  public static final int USUAL = 8;
  public static final int MOST = 1024;

  /** The most rows that the lanes of one improver hold together, unless its usual ones do. */
  private static final long MOST_ROWS = 1 << 21;

  private final int lanes;
  private final int mostCopies;

  /** The work of the present round. */
  private long round = 1;

  /** Takes the whole problem, whose size limits the lanes that each hold a copy of it. */
  public Width(int lanes, Problem problem) {
    this.lanes = lanes;
    mostCopies = lanes > USUAL ? (int) (MOST_ROWS / rows(problem)) : 0;
  }

  /** Begins a round that would have so much work at the usual width, and returns its work. */
  public long begin(long usualWork) {
    round = usualWork * lanes / USUAL;
    return round;
  }

  /** How many lanes share so much of this round's work, for an improver that usually has some. */
  public int lanes(int usual, long work) {
    return lanes < USUAL ? (usual * lanes + USUAL - 1) / USUAL : usual + extra(work);
  }

  /** The same for lanes whose memory grows with the whole problem. */
  public int copies(int usual, long work) {
    return Math.min(lanes(usual, work), Math.max(usual, mostCopies));
  }

  /** The most such lanes that any round can have. */
  public int mostCopies(int usual) {
    return copies(usual, round);
  }

  /**
   * Equal turns for some lanes, which total so much work. If they are too few for that, they get
   * less, so that the other lanes do not wait for them.
   */
  public List<Rounds.Turn> share(List<Lane> some, long work) {
    long each = 1 + work / Math.max(some.size(), 1 + extra(work));
    return some.stream().map(lane -> new Rounds.Turn(lane, each)).toList();
  }

  /** The work that brings an improver so many extra lanes, which is infinite if there are none. */
  double workFor(int extra) {
    return lanes > USUAL ? (double) extra * round / (lanes - USUAL) : Double.POSITIVE_INFINITY;
  }

  private int extra(long work) {
    return (int) (Math.max(0, lanes - USUAL) * Math.min(work, round) / round);
  }

  private static long rows(Problem problem) {
    long rows = 1L + problem.min.length + problem.useTask.length + problem.linkFrom.length;
    for (Constraint constraint : problem.constraints) {
      rows += constraint.scope().size();
    }
    return rows;
  }
}
