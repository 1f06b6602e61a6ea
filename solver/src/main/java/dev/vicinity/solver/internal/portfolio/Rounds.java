package dev.vicinity.solver.internal.portfolio;

import dev.vicinity.parallel.internal.Dispatcher;
import dev.vicinity.parallel.internal.Job;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs lanes side by side. In a round each starts from the same incumbent and does a set amount of
 * work; their findings are then merged in order. A round counts wholly or not at all, so a run is a
 * prefix of one sequence of rounds on any number of threads.
 */
public final class Rounds implements AutoCloseable {
  /** The work of an ordinary turn: long beside a barrier, short beside a time limit. */
  public static final int TURN = 1 << 17;

  /** A lane, and how much it works in a round. */
  public record Turn(Lane lane, long work) {}

  public final Width width;

  private final Budget budget;
  private final Incumbent incumbent;
  private final Dispatcher dispatcher;
  private final Rounds root;
  private Tally tally = Tally.NOTHING;

  /** Starts no thread until a round has two turns, and none at all if given a pool. */
  public Rounds(
      Budget budget, Incumbent incumbent, Width width, int threads, @Nullable ForkJoinPool pool) {
    this.width = width;
    this.budget = budget;
    this.incumbent = incumbent;
    dispatcher = new Dispatcher(threads, pool);
    root = this;
  }

  private Rounds(Rounds root, Incumbent incumbent) {
    this.root = root;
    this.incumbent = incumbent;
    budget = root.budget;
    width = root.width;
    dispatcher = root.dispatcher;
  }

  /** The same rounds, for lanes that work on another problem, such as a part of this one. */
  public Rounds reportingTo(Incumbent other) {
    return new Rounds(root, other);
  }

  /** Makes a lane, whose walker is made in its first turn. */
  public Lane lane(Function<Lane, Lane.Walker> start) {
    return new Lane(budget.fork(), incumbent, start);
  }

  /** Plays one round, in which no lane has two turns. */
  public void play(List<Turn> unsorted) {
    budget.spend(1);
    // The longest turns go first, so that the short ones fill the gaps.
    List<Turn> turns =
        unsorted.stream().sorted(Comparator.comparingLong(Turn::work).reversed()).toList();
    long before = work(turns);
    turns.forEach(turn -> turn.lane.incumbent.learnFrom(turn.lane.home));
    Job job = (number, worker) -> turns.get(number).lane.takeTurn(turns.get(number).work);
    int count = turns.size();
    if ((count > 1 ? dispatcher.run(count, job, false) : Dispatcher.runInline(count, job))
        < count) {
      throw budget.abandon();
    }
    budget.charge(work(turns) - before);
    turns.forEach(turn -> turn.lane.home.learnFrom(turn.lane.incumbent));
    turns.forEach(turn -> count(turn.lane.commitTally()));
  }

  /** Adds the counters of a step that is over. */
  public void count(Tally step) {
    root.tally = root.tally.plus(step);
  }

  /** The counters of all whole rounds. */
  public Tally tally() {
    return root.tally;
  }

  @Override
  public void close() {
    dispatcher.close();
  }

  private static long work(List<Turn> turns) {
    return turns.stream().mapToLong(turn -> turn.lane.budget.work()).sum();
  }
}
