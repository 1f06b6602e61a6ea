package dev.vicinity.cli.internal;

import dev.vicinity.formats.internal.write.Milestone;
import dev.vicinity.solver.Listener;
import dev.vicinity.solver.Result;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How far a run has got. It supplies the status line's text, to any thread. */
final class Progress implements Listener, Supplier<String> {
  private final LongSupplier uptimeMillis;
  private final Milestones milestones = new Milestones();
  private volatile String phase = "reading";
  private volatile long readAt = System.nanoTime();
  private volatile long offset;
  private volatile @Nullable Result latest;

  Progress(LongSupplier uptimeMillis) {
    this.uptimeMillis = uptimeMillis;
  }

  void enter(String next) {
    phase = next;
  }

  /** Sets what the status line adds to the solver's objective and bound. */
  void showWithOffset(long objectiveOffset) {
    offset = objectiveOffset;
  }

  /** Starts the clock of the milestones, once the input has been read. */
  void startClock(double secondsAgo) {
    readAt = System.nanoTime() - (long) (1e9 * secondsAgo);
  }

  @Override
  public void onSolution(Result soFar) {
    onBound(soFar);
  }

  @Override
  public void onBound(Result soFar) {
    latest = soFar;
    milestones.add(
        new Milestone(FileCommand.secondsSince(readAt), soFar.objective(), soFar.bound()));
  }

  /** Allocates nothing. */
  boolean hasAnswer() {
    Result soFar = latest;
    return soFar != null && soFar.hasSolution();
  }

  List<Milestone> milestones() {
    return milestones.toList();
  }

  @Override
  public String get() {
    Result soFar = latest;
    OptionalInt best = soFar == null ? OptionalInt.empty() : soFar.objective();
    OptionalInt bound = soFar == null ? OptionalInt.empty() : soFar.bound();
    return describe(phase, best, bound, offset, uptimeMillis.getAsLong());
  }

  /** The gap leaves the offset out, or it would be near 0 for any plan in epoch time. */
  static String describe(
      String phase, OptionalInt best, OptionalInt bound, long offset, long millis) {
    StringBuilder line = new StringBuilder(phase);
    best.ifPresent(value -> line.append("  best ").append(offset + value));
    bound.ifPresent(value -> line.append("  bound ").append(offset + value));
    if (best.isPresent() && bound.isPresent() && best.getAsInt() != 0) {
      long size = Math.abs((long) best.getAsInt());
      long gap = (long) best.getAsInt() - bound.getAsInt();
      // Rounded up, so that only a proved optimum shows no gap.
      line.append("  gap ").append(tenths((1000 * gap + size - 1) / size)).append('%');
    }
    return line.append("  ").append(tenths(millis / 100)).append(" s").toString();
  }

  private static String tenths(long count) {
    return count / 10 + "." + count % 10;
  }
}
