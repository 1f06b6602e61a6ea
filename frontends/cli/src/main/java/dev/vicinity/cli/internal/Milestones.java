package dev.vicinity.cli.internal;

import dev.vicinity.formats.internal.write.Milestone;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The first and last milestones of a run, and an even sample of those between. */
final class Milestones {
  static final int MOST = 2_000;

  private final List<Milestone> sample = new ArrayList<>();
  private @Nullable Milestone unsampled;
  private long count;
  private long stride = 1;

  synchronized void add(Milestone milestone) {
    if (count++ % stride != 0) {
      unsampled = milestone;
      return;
    }
    unsampled = null;
    if (sample.size() == MOST) {
      for (int i = 0; i < MOST / 2; i++) {
        sample.set(i, sample.get(2 * i));
      }
      sample.subList(MOST / 2, MOST).clear();
      stride *= 2;
    }
    sample.add(milestone);
  }

  synchronized List<Milestone> toList() {
    List<Milestone> all = new ArrayList<>(sample);
    if (unsampled != null) {
      all.add(unsampled);
    }
    return all;
  }
}
