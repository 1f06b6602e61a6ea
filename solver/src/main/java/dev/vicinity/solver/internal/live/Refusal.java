package dev.vicinity.solver.internal.live;

import dev.vicinity.solver.internal.model.Names;
import dev.vicinity.solver.internal.model.Refutation.Wording;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

/** Why a call was refused. It shares nothing with its schedule, and is put in words on demand. */
public final class Refusal {
  private static final int OVERLOADS_SHOWN = 3;

  /** A time at which a resource would hold more than its capacity. */
  public record Excess(int resource, String name, long time, long load, int capacity) {}

  /** What the proof came down to. */
  enum Kind {
    /** Loads that cannot move, or links with tasks that cannot move far enough. */
    BLOCKED,
    /** Tasks that can move, in no way that helps. */
    CROWDED,
    CYCLE
  }

  private final Wording claim;
  private final Kind kind;
  private final long[] tasks;
  private final List<Excess> excesses;
  private final boolean complete;

  Refusal(Wording claim, Kind kind, long[] tasks, List<Excess> excesses, boolean complete) {
    this.claim = claim;
    this.kind = kind;
    this.tasks = tasks;
    this.excesses = excesses;
    this.complete = complete;
  }

  /** The handles of the tasks that the proof used, in ascending order. */
  public long[] tasks() {
    return Arrays.stream(tasks).sorted().distinct().toArray();
  }

  /** The overloads that the proof met. */
  public List<Excess> excesses() {
    return excesses;
  }

  /** Whether all that the proof used is listed. */
  public boolean isComplete() {
    return complete;
  }

  /** One line, with each point in time as {@code time} writes it. */
  public String message(LongFunction<String> time) {
    StringBuilder text = new StringBuilder(claim.with(time));
    if (kind == Kind.CYCLE) {
      return text + ": the links with " + names() + " form a cycle";
    }
    String separator = ": ";
    for (Excess excess : excesses.subList(0, Math.min(OVERLOADS_SHOWN, excesses.size()))) {
      text.append(separator).append(excess.name).append(" would hold ").append(excess.load);
      text.append(" of ").append(excess.capacity).append(" at ").append(time.apply(excess.time));
      separator = ", ";
    }
    if (excesses.size() > OVERLOADS_SHOWN || !complete) {
      text.append(", and so on");
    }
    if (tasks.length > 0) {
      text.append(excesses.isEmpty() ? ": " : "; ");
      if (kind == Kind.CROWDED) {
        text.append("no arrangement of ").append(names()).append(" makes room");
      } else if (excesses.isEmpty()) {
        text.append("the links with ").append(names()).append(" leave it no start");
      } else {
        text.append(names()).append(" cannot make way");
      }
    }
    return text.toString();
  }

  private String names() {
    long[] handles = tasks();
    IntArrayList places = IntArrayList.toList(IntStream.range(0, handles.length));
    return (handles.length == 1 ? "task " : "tasks ")
        + Names.all(places, place -> Long.toString(handles[place]));
  }
}
