package dev.vicinity.solver.internal.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.LongFunction;

/**
 * Why a problem has no solution.
 *
 * @param tasks tasks that have no schedule even with all others left out, or none when the proof
 *     does not single any out
 * @param minimal whether any one of them is known to make the difference
 */
public record Refutation(IntList tasks, Wording wording, boolean minimal) {
  /** A proof that names no task. */
  public static final Refutation UNSATISFIABLE =
      new Refutation(IntList.of(), time -> "no solution meets all the constraints at once");

  /** The reason in the user's words, who may know the times as dates. */
  public interface Wording {
    /** One line, with each point in time as {@code time} writes it. */
    String with(LongFunction<String> time);
  }

  /** The same for the problem that this one was cut from, given each task's index there. */
  public Refutation renumbered(IntList source) {
    return new Refutation(
        IntArrayList.toList(tasks.intStream().map(source::getInt)), wording, minimal);
  }

  /** A proof that has not been looked at for tasks to spare. */
  public Refutation(IntList tasks, Wording wording) {
    this(tasks, wording, false);
  }
}
