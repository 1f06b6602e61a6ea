package dev.vicinity.solver.internal.improve.lns;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** One lane's part of a schedule. A lane that has all of it also merges and shifts by itself. */
final class ScheduleSegment implements Site {
  private static final Window.Kind[] KINDS = Window.Kind.values();
  private static final int REFUTATIONS = 30;

  /** A time window holds so many times the tasks that it frees. */
  private static final int HALO = 2;

  /** After so many places in a row that patches have taken, the part counts as used up. */
  private static final int MOST_MISSES = 32;

  private final Explorer explorer;
  private final SplittableRandom random;
  private final int part;
  private final int parts;
  private final long fee;
  private final ReservedSpans claims = new ReservedSpans();
  private final List<Patch> patches = new ArrayList<>();
  private MergedSchedule patchwork;
  private long surveyedAt;
  private int misses;

  ScheduleSegment(Explorer explorer, MergedSchedule patchwork, int part, int parts, long fee) {
    this.explorer = explorer;
    this.patchwork = patchwork;
    this.part = part;
    this.parts = parts;
    this.fee = fee;
    random = explorer.random;
    surveyedAt = explorer.budget.work();
  }

  @Override
  public int kinds() {
    return KINDS.length;
  }

  @Override
  public long cost() {
    return patchwork.survey.cost;
  }

  @Override
  public int[] values() {
    return patchwork.survey.values;
  }

  @Override
  public boolean isSpent() {
    return misses >= MOST_MISSES;
  }

  /** Gives up the patches made since the last call. */
  List<Patch> handOver() {
    List<Patch> made = List.copyOf(patches);
    patches.clear();
    claims.clear();
    return made;
  }

  @Override
  public Verdict attempt(int kind, int size) {
    PeakIntervals crests = patchwork.survey.crests;
    Verdict verdict =
        crests == null ? shorten(KINDS[kind], size) : level(crests, KINDS[kind], size);
    if (parts == 1 && !patches.isEmpty() && (isSpent() || searched() >= 2 * fee)) {
      handOver().forEach(patch -> patchwork.add(patch, explorer.budget));
      patchwork = new MergedSchedule(patchwork.resurvey(explorer.budget));
      surveyedAt = explorer.budget.work();
      misses = 0;
    }
    return verdict;
  }

  private Verdict shorten(Window.Kind kind, int size) {
    Survey survey = patchwork.survey;
    int tasks = survey.order.length;
    if (tasks == 0) {
      return Verdict.VOID;
    }
    int width = kind == Window.Kind.TIME ? HALO * size : (HALO + 1) * size;
    int rank = pick(survey.focus - width / 2, tasks);
    int first = Math.max(0, rank);
    int time = survey.start(survey.order[first]);
    // A window must outlast its tasks, or none can pass another: the more run at once, the wider.
    int running = survey.touching(time, time).size();
    explorer.budget.spend(running / 2);
    int end = Math.min(tasks, Math.max(first + 1, rank + width + Math.min(2 * running, 4 * size)));
    Window window = window(IntList.of(), first, end, time);
    if (window == null) {
      return Verdict.VOID;
    }
    window.free(kind, size, random.nextInt(1 + window.tasks.size() / 4), random);
    return search(window, null);
  }

  private Verdict level(PeakIntervals crests, Window.Kind kind, int size) {
    Survey survey = patchwork.survey;
    if (crests.load.isEmpty()) {
      return Verdict.VOID;
    }
    int one = pick(0, crests.load.size());
    int other = pick(0, crests.load.size());
    int crest =
        crests.load.getInt(other) > crests.load.getInt(one) && isFree(crests.from.getInt(other))
            ? other
            : one;
    int time = crests.from.getInt(crest);
    int width = kind == Window.Kind.TIME ? size : 2 * size;
    int middle = survey.rankAt(time);
    int first = Math.max(0, middle - random.nextInt(width));
    IntArrayList running = survey.touching(time, time);
    explorer.budget.spend(running.size() / 2);
    running.removeIf(rank -> rank >= first);
    thin(running, size);
    Window window = window(running, first, Math.min(survey.order.length, first + width), time);
    if (window == null) {
      return Verdict.VOID;
    }
    window.free(kind, size, window.freed.cardinality(), random);
    window.widen(random.nextLong(1L + window.to - window.from));
    int load = crests.load.getInt(crest);
    long room = Math.max(1, (load - explorer.context.incumbent().bound()) / 4);
    int level = load - (random.nextBoolean() ? 1 : 1 + (int) random.nextLong(room));
    // A move that gains nothing takes the crest until the next survey, so it waits for that.
    boolean sideways = searched() * parts >= fee && random.nextInt(4) == 0;
    Fragment.Dent dent =
        sideways
            ? new Fragment.Dent(window.from, window.from, load - 1)
            : random.nextBoolean()
                ? new Fragment.Dent(time, crests.to.getInt(crest), level)
                : new Fragment.Dent(window.from, window.to, level);
    return search(window, dent);
  }

  /** Keeps a random few of some ranks, in their order, by selection sampling. */
  private void thin(IntArrayList ranks, int most) {
    int kept = 0;
    for (int k = 0; k < ranks.size() && kept < most; k++) {
      if (random.nextInt(ranks.size() - k) < most - kept) {
        ranks.set(kept++, ranks.getInt(k));
      }
    }
    ranks.size(kept);
  }

  /** A random number from this lane's part of a range. */
  private int pick(int from, int to) {
    long count = (long) to - from;
    return from + (int) ((part * count + random.nextLong(count)) / parts);
  }

  private boolean isFree(int time) {
    return claims.freeFrom(time) <= time && patchwork.claims.freeFrom(time) <= time;
  }

  private @Nullable Window window(IntList earlier, int first, int end, int time) {
    if (!isFree(time)) {
      misses++;
      return null;
    }
    misses = 0;
    explorer.budget.spend(end - first);
    Window window =
        new Window(
            patchwork.survey,
            earlier,
            first,
            end,
            Math.max(claims.freeFrom(time), patchwork.claims.freeFrom(time)),
            Math.min(claims.freeTo(time), patchwork.claims.freeTo(time)));
    return window.tasks.isEmpty() ? null : window;
  }

  private Verdict search(Window window, Fragment.@Nullable Dent dent) {
    if ((long) window.to - window.from > Fragment.LONGEST) {
      return new Verdict(0, Verdict.Fit.TOO_LARGE);
    }
    boolean mirrored = dent != null && random.nextBoolean();
    Fragment fragment = new Fragment(patchwork.survey, window, dent, mirrored, explorer.budget);
    int[] present = fragment.present();
    return explorer.search(
        fragment.columns,
        probe -> {
          probe.demand(0);
          int before = dent == null ? probe.objectiveAt(present) : 0;
          probe.demand(before);
          probe.schedule(bias(window, present));
          int[] best = null;
          int after = before;
          while ((best == null || dent == null) && probe.next(REFUTATIONS)) {
            best = probe.values(present.length);
            if (dent == null) {
              after = probe.objectiveAt(best);
              probe.demand(after - 1);
            }
          }
          if (best != null && !Arrays.equals(best, present)) {
            Patch patch = fragment.patch(best);
            patches.add(patch);
            claims.add(patch);
          }
          double gain = best != null && fragment.lowers() ? 1 : before - after;
          return Verdict.of(gain, best != null, probe.isExhausted());
        });
  }

  /**
   * Tasks tend to keep their places, and the freed ones less so. Of those the demanding go first,
   * since the others can fill the gaps that they leave.
   */
  private long[] bias(Window window, int[] present) {
    double span = (double) window.to - window.from;
    double boldness = random.nextDouble();
    double noise = 2 * span * boldness * random.nextDouble();
    double greed = 4 * span * boldness * random.nextDouble();
    long[] bias = new long[present.length];
    Arrays.setAll(bias, place -> 2L * present[place]);
    window.freed.stream()
        .forEach(
            place -> {
              double demand = patchwork.survey.demand(window.tasks.getInt(place));
              bias[place] += (long) (noise * (random.nextDouble() - 0.5) - greed * demand);
            });
    return bias;
  }

  private long searched() {
    return explorer.budget.work() - surveyedAt;
  }
}
