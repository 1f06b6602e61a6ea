package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.solver.PlainSchedule.Job;
import dev.vicinity.solver.PlainSchedule.Link;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.LongStream;

/**
 * Random calls of every kind, each checked against a {@link PlainSchedule}. A twin gets the same
 * calls, but only those that were accepted now and then, and is often saved, loaded and given other
 * threads. It must answer alike.
 */
final class LiveHistory implements AutoCloseable {
  /**
   * What a history looks like.
   *
   * @param ragged whether times are off the multiples of the unit
   * @param exhaustive whether each call must be decided, and as an exhaustive search decides it
   */
  record Shape(
      int tasks, int horizon, long unit, long origin, boolean ragged, boolean exhaustive) {}

  private static final long NEW = Long.MAX_VALUE;

  int moved;
  int refused;
  int undecided;
  int enumerated;

  private final Shape shape;
  private final SplittableRandom random;
  private final LiveSchedule live = new LiveSchedule();
  private final Set<Long> handlesSeen = new HashSet<>();
  private final List<String> log = new ArrayList<>();
  private final int linkShare;
  private final int openShare;
  private final int slack;

  /** Whether ragged times are so near to multiples of the unit that rounding would hide it. */
  private final boolean nearlyRound;

  private LiveSchedule twin = new LiveSchedule();
  private PlainSchedule plain = new PlainSchedule();
  private int today;

  LiveHistory(long seed, Shape shape) {
    this.shape = shape;
    random = new SplittableRandom(seed);
    linkShare = 20 * random.nextInt(3);
    openShare = random.nextBoolean() ? 0 : 20;
    slack = random.nextBoolean() ? 5 : 12;
    nearlyRound = random.nextBoolean();
    log.add("seed " + seed + ", " + shape);
    for (int resource = random.nextInt(1, 4); resource > 0; resource--) {
      int capacity = random.nextInt(1, 5);
      twin.resource("r" + plain.capacities.size(), capacity);
      live.resource("r" + plain.capacities.size(), capacity);
      plain.capacities.add(new TreeMap<>(Map.of(Long.MIN_VALUE, capacity)));
      log.add("resource " + capacity);
    }
  }

  void setWorkLimit(long work) {
    live.setWorkLimit(work);
    twin.setWorkLimit(work);
  }

  void run(int calls) {
    try {
      for (int call = 0; call < calls; call++) {
        step();
        assertArrayEquals(plain.held(), live.tasks());
        assertEquals(plain.held().length, live.size());
        for (long task : plain.held()) {
          assertEquals(plain.jobs.get(task).start, live.start(task));
          assertEquals(live.start(task) + plain.jobs.get(task).duration, live.end(task));
        }
        if (random.nextInt(12) == 0) {
          reloadTwin();
        }
      }
    } catch (AssertionError | RuntimeException e) {
      throw new AssertionError(e + " after\n" + String.join("\n", log), e);
    }
  }

  static byte[] bytesOf(LiveSchedule schedule) {
    try {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      schedule.save(out);
      return out.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    live.close();
    twin.close();
  }

  private void reloadTwin() {
    byte[] bytes = bytesOf(twin);
    assertArrayEquals(bytesOf(live), bytes);
    twin.close();
    try {
      twin = LiveSchedule.load(new ByteArrayInputStream(bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (random.nextBoolean()) {
      twin.setThreads(random.nextInt(1, 5));
    }
  }

  private void step() {
    int size = plain.held().length;
    int kind = random.nextInt(100);
    if (size < 2 || (kind < 55 && size < shape.tasks)) {
      add();
    } else if (kind < 58) {
      long task = anyTask();
      log.add("remove " + task);
      live.remove(task);
      twin.remove(task);
      plain.remove(task);
      assertFalse(live.contains(task));
    } else if (kind < 67) {
      resize();
    } else if (kind < 75) {
      setWindow();
    } else if (kind < 79) {
      togglePin();
    } else if (kind < 88 && linkShare > 0) {
      link();
    } else if (kind < 90) {
      unlink();
    } else if (kind < 98) {
      setCapacity();
    } else {
      today += random.nextInt(4);
      long time = time(today - random.nextInt(2));
      log.add("forgetBefore " + time);
      twin.forgetBefore(time);
      assertEquals(plain.forgetBefore(time), live.forgetBefore(time));
    }
  }

  private void add() {
    PlainSchedule next = plain.copy();
    Job job = new Job();
    job.duration = duration();
    drawWindow(job);
    job.start = Math.max(job.release, plain.now);
    job.demands = new int[plain.capacities.size()];
    next.jobs.put(NEW, job);
    Request request = Request.lasting(job.duration).between(job.release, job.deadline);
    for (int uses = random.nextInt(20) == 0 ? 0 : random.nextInt(1, 3); uses > 0; uses--) {
      int resource = random.nextInt(job.demands.length);
      int demand = random.nextInt(4) == 0 ? random.nextInt(3) : 1;
      job.demands[resource] += demand;
      request = request.uses(resource, demand);
    }
    while (plain.held().length > 0 && random.nextInt(100) < linkShare) {
      long other = nearTask(job.start);
      long lag = lag();
      boolean follows = random.nextBoolean();
      request = follows ? request.after(other, lag) : request.before(other, lag);
      next.links.add(follows ? new Link(other, NEW, lag) : new Link(NEW, other, lag));
    }
    log.add(
        "add %d in %d..%d uses %s %s"
            .formatted(
                job.duration,
                job.release,
                job.deadline,
                Arrays.toString(job.demands),
                next.links.subList(plain.links.size(), next.links.size())));
    Request asked = request;
    OptionalLong direct = next.earliestStart(NEW);
    assertEquals(direct, live.earliestStart(asked));
    Admission answer = judge(next, schedule -> schedule.add(asked), NEW);
    if (direct.isPresent()) {
      assertEquals(direct.getAsLong(), live.start(answer.task()));
      assertEquals(List.of(), answer.moves());
    }
  }

  private void resize() {
    long task = anyTask();
    long duration = duration();
    PlainSchedule next = plain.copy();
    next.jobs.get(task).duration = duration;
    log.add("resize " + task + " " + duration);
    judge(next, schedule -> schedule.resize(task, duration), task);
  }

  private void setWindow() {
    long task = anyTask();
    PlainSchedule next = plain.copy();
    Job job = next.jobs.get(task);
    drawWindow(job);
    log.add("setWindow " + task + " " + job.release + " " + job.deadline);
    judge(next, schedule -> schedule.setWindow(task, job.release, job.deadline), task);
  }

  private void togglePin() {
    long task = anyTask();
    boolean pinned = !plain.jobs.get(task).pinned;
    plain.jobs.get(task).pinned = pinned;
    log.add("pin " + task + " " + pinned);
    for (LiveSchedule schedule : List.of(live, twin)) {
      if (pinned) {
        schedule.pin(task);
      } else {
        schedule.unpin(task);
      }
    }
    assertEquals(pinned, live.isPinned(task));
  }

  private void link() {
    long first = anyTask();
    long second = nearTask(live.start(first));
    long lag = lag();
    if (first != second) {
      PlainSchedule next = plain.copy();
      next.links.removeIf(link -> link.first() == first && link.second() == second);
      next.links.add(new Link(first, second, lag));
      log.add("link " + first + " " + second + " " + lag);
      judge(next, schedule -> schedule.link(first, second, lag), first, second);
    }
  }

  private void unlink() {
    long first = anyTask();
    long second = nearTask(live.start(first));
    log.add("unlink " + first + " " + second);
    twin.unlink(first, second);
    assertEquals(
        plain.links.removeIf(link -> link.first() == first && link.second() == second),
        live.unlink(first, second));
  }

  private void setCapacity() {
    int resource = random.nextInt(plain.capacities.size());
    int day = today - 1 + random.nextInt(shape.horizon + 4);
    long from = time(day);
    long to =
        random.nextInt(shape.horizon / 2) == 0 ? Long.MAX_VALUE : time(day + random.nextInt(1, 6));
    int capacity = random.nextInt(5);
    PlainSchedule next = plain.copy();
    next.setCapacity(resource, from, to, capacity);
    log.add("setCapacity " + resource + " " + from + " " + to + " " + capacity);
    judge(next, schedule -> schedule.setCapacity(resource, from, to, capacity));
    for (int later = 1; later < shape.horizon + 10; later++) {
      long time = time(today + later);
      assertEquals(plain.capacity(resource, time), live.capacity(resource, time));
    }
  }

  /** Makes a call whose acceptance would give the next schedule. */
  private Admission judge(
      PlainSchedule next, Function<LiveSchedule, Admission> call, long... named) {
    boolean needsNoMove = next.allows(next.starts());
    Admission answer = call.apply(live);
    log.add("  " + answer + " " + answer.moves());
    if (answer.isAccepted() || random.nextBoolean()) {
      assertEquals(describe(answer), describe(call.apply(twin)));
    }
    if (answer.isAccepted()) {
      assertTrue(!needsNoMove || answer.moves().isEmpty());
      accept(next, answer);
    } else if (answer.isRefused()) {
      refused++;
      assertFalse(needsNoMove);
      checkConflict(next, answer.conflict(), named);
    } else {
      undecided++;
      assertFalse(shape.exhaustive, "a small case is undecided");
    }
    return answer;
  }

  private void accept(PlainSchedule next, Admission answer) {
    List<Admission.Move> moves = new ArrayList<>();
    for (long task : plain.held()) {
      if (plain.jobs.get(task).start != live.start(task)) {
        moves.add(new Admission.Move(task, plain.jobs.get(task).start, live.start(task)));
      }
    }
    assertEquals(moves, answer.moves());
    moved += moves.isEmpty() ? 0 : 1;
    if (next.jobs.containsKey(NEW)) {
      long task = answer.task();
      assertTrue(handlesSeen.add(task));
      next.jobs.put(task, next.jobs.remove(NEW));
      next.links.replaceAll(
          link ->
              new Link(
                  link.first() == NEW ? task : link.first(),
                  link.second() == NEW ? task : link.second(),
                  link.lag()));
    }
    Map<Long, Long> starts = next.starts();
    LongStream.of(next.held()).forEach(task -> starts.put(task, live.start(task)));
    assertTrue(next.allows(starts), "the schedule is not valid");
    for (Admission.Move move : moves) {
      starts.put(move.task(), move.from());
      assertFalse(next.allows(starts), "a move is needless");
      starts.put(move.task(), move.to());
    }
    starts.forEach((task, start) -> next.jobs.get(task).start = start);
    plain = next;
  }

  /** The tasks of a conflict must refuse the call by themselves, which also proves the refusal. */
  private void checkConflict(PlainSchedule next, LiveConflict conflict, long[] named) {
    PlainSchedule part = next.copy();
    Set<Long> kept = new HashSet<>();
    LongStream.of(named).forEach(kept::add);
    for (long task : conflict.tasks()) {
      assertTrue(live.contains(task));
      kept.add(task);
    }
    LongStream.of(next.held()).filter(task -> !kept.contains(task)).forEach(part::remove);
    if (shape.exhaustive || (kept.size() <= 7 && conflict.isComplete())) {
      assertFalse(part.hasScheduleByOrdering(), "the conflict has a schedule");
    }
    if (shape.exhaustive && next.isEnumerable()) {
      enumerated++;
      assertFalse(next.hasScheduleByEnumeration(), "a schedule exists");
    }
    for (LiveConflict.Overload at : conflict.overloads()) {
      assertTrue(at.load() > at.capacity());
      assertEquals(next.capacity(at.resource(), at.time()), at.capacity());
      long most =
          named.length == 0
              ? 0
              : Arrays.stream(named).map(h -> next.jobs.get(h).demands[at.resource()]).sum();
      assertTrue(at.load() <= most + plain.load(plain.starts(), at.resource(), at.time()));
    }
  }

  private static String describe(Admission answer) {
    return answer.isRefused()
        ? answer + Arrays.toString(answer.conflict().tasks()) + answer.conflict().overloads()
        : answer.toString() + answer.moves();
  }

  private void drawWindow(Job job) {
    job.release = time(today - 1 + random.nextInt(shape.horizon));
    int kind = random.nextInt(100);
    long spare = kind >= 75 ? 0 : length(random.nextInt(slack));
    job.deadline = kind < openShare ? PlainSchedule.END : job.release + job.duration + spare;
  }

  private long anyTask() {
    long[] held = plain.held();
    return held[random.nextInt(held.length)];
  }

  /** The nearest of a few tasks, so that links in a long schedule can hold. */
  private long nearTask(long time) {
    long best = anyTask();
    for (int tries = shape.tasks / 8; tries > 0; tries--) {
      long task = anyTask();
      best = Math.abs(live.start(task) - time) < Math.abs(live.start(best) - time) ? task : best;
    }
    return best;
  }

  private long duration() {
    int kind = random.nextInt(25);
    return kind == 0 ? 0 : length(kind == 1 ? random.nextInt(10, 60) : random.nextInt(1, 6));
  }

  private long lag() {
    return random.nextBoolean() ? 0 : length(random.nextInt(-9, 4));
  }

  private long time(int day) {
    return shape.origin + length(day);
  }

  private long length(int days) {
    return days * shape.unit + (shape.ragged ? random.nextLong(nearlyRound ? 3 : shape.unit) : 0);
  }
}
