package dev.vicinity.solver;

import dev.vicinity.solver.internal.live.CapacityChange;
import dev.vicinity.solver.internal.live.Forgetting;
import dev.vicinity.solver.internal.live.Limits;
import dev.vicinity.solver.internal.live.ScheduleReader;
import dev.vicinity.solver.internal.live.ScheduleWriter;
import dev.vicinity.solver.internal.live.TaskEdits;
import dev.vicinity.solver.internal.live.Timetable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;

/**
 * A schedule that is valid at all times, while tasks come, change and go in any order. A call that
 * needs room gets it by moving a few flexible tasks within their windows, or is refused with a
 * proof, or is left undecided at a work limit. Its cost is that of the tasks near it.
 *
 * <p>A task runs without a break over [start, end), and is known by a handle that no other task of
 * the schedule ever has. The same calls give the same answers on any number of threads, and after
 * saving and loading.
 *
 * <p>One thread at a time may use a schedule. An unknown resource, a stale handle or a number out
 * of range gets an {@link IllegalArgumentException}, and any call after {@link #close} gets an
 * {@link IllegalStateException}. Neither changes anything.
 */
public final class LiveSchedule implements AutoCloseable {
  /** The largest magnitude of a time. Windows and periods that pass it are cut to it. */
  public static final long MAX_TIME = Limits.TIME;

  /** The work limit of a new schedule. */
  public static final long DEFAULT_WORK_LIMIT = 400_000;

  private final Timetable timetable;
  private final TaskEdits edits;
  private boolean closed;

  /** A schedule with no resources and no tasks. */
  public LiveSchedule() {
    this(new Timetable(DEFAULT_WORK_LIMIT));
  }

  private LiveSchedule(Timetable timetable) {
    this.timetable = timetable;
    edits = new TaskEdits(timetable);
  }

  /**
   * Loads a schedule that was saved to a file, with the same handles and work limit.
   *
   * @throws IOException also if the file is cut short, corrupt, of a later version, or not valid
   */
  public static LiveSchedule load(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      try {
        return load(in);
      } catch (IOException e) {
        throw new IOException(file + ": " + e.getMessage(), e);
      }
    }
  }

  /** The same from a stream, which is read to its end and left open. */
  public static LiveSchedule load(InputStream in) throws IOException {
    return new LiveSchedule(ScheduleReader.read(Objects.requireNonNull(in, "in")));
  }

  /** Adds a resource with a name of its own, and returns its number. Numbers count from 0. */
  public int resource(String name, int capacity) {
    return open().addResource(Objects.requireNonNull(name, "name"), capacity);
  }

  /** The names of the resources, by number. */
  public List<String> resources() {
    return open().resourceNames();
  }

  /** A resource's capacity at a time, or at present if that time is forgotten. */
  public int capacity(int resource, long time) {
    return open().capacity(resource, time);
  }

  /**
   * Sets a resource's capacity over [from, to), in place of whatever it was there. {@link
   * Long#MAX_VALUE} is no end. Lowering it may move tasks, or be refused.
   */
  public Admission setCapacity(int resource, long from, long to, int capacity) {
    return new Admission(CapacityChange.apply(open(), resource, from, to, capacity));
  }

  /** The first start at which a request fits with nothing moved. This changes nothing. */
  public OptionalLong earliestStart(Request request) {
    return edits().earliestStart(request.booking());
  }

  /** Adds a task: at its {@link #earliestStart} if it has one, and otherwise by moving others. */
  public Admission add(Request request) {
    return new Admission(edits().add(request.booking()));
  }

  /** Removes a task and its links. No other task moves. */
  public void remove(long task) {
    edits().remove(task);
  }

  /** Gives a task another duration. It keeps its start if it fits there with nothing moved. */
  public Admission resize(long task, long duration) {
    return new Admission(edits().resize(task, duration));
  }

  /** Gives a task another window. It keeps its start if that lies in the window. */
  public Admission setWindow(long task, long earliestStart, long latestEnd) {
    return new Admission(edits().setWindow(task, earliestStart, latestEnd));
  }

  /** Holds a task at its present start. */
  public void pin(long task) {
    edits().setPinned(task, true);
  }

  /** Lets a task move within its window again. */
  public void unpin(long task) {
    edits().setPinned(task, false);
  }

  /** Whether a task is pinned. */
  public boolean isPinned(long task) {
    return open().isPinned(task);
  }

  /**
   * Makes the second task start no earlier than a lag after the first ends, in place of any link
   * from the first to the second. The lag may be negative, which lets a link in the other direction
   * set a longest wait.
   */
  public Admission link(long first, long second, long lag) {
    return new Admission(edits().link(first, second, lag));
  }

  /** Removes the link from one task to another, and returns whether there was one. */
  public boolean unlink(long first, long second) {
    return edits().unlink(first, second);
  }

  /**
   * Drops the tasks that end by a time, and returns their number. From then on no task is placed or
   * moved before that time, and one that started before it stays where it is. What the links of a
   * dropped task demand of other tasks still holds. An earlier time brings nothing back.
   */
  public int forgetBefore(long time) {
    return Forgetting.forgetBefore(open(), time);
  }

  /** A task's present start. */
  public long start(long task) {
    return open().start(task);
  }

  /** A task's present end. */
  public long end(long task) {
    return open().end(task);
  }

  /** Whether a handle is that of a task that has been neither removed nor forgotten. */
  public boolean contains(long task) {
    return open().contains(task);
  }

  /** The number of tasks. */
  public int size() {
    return open().size();
  }

  /** The handles of all tasks, in ascending order. */
  public long[] tasks() {
    return open().handles();
  }

  /**
   * The handles of the tasks that use a resource at some time in [from, to), in ascending order.
   */
  public long[] tasks(int resource, long from, long to) {
    return open().handles(resource, from, to);
  }

  /**
   * Sets how much one call may spend on moving tasks before it is undecided. A unit is about one
   * task handled once, on any machine. With 0, no other task is ever moved.
   */
  public void setWorkLimit(long work) {
    open().setWorkLimit(work);
  }

  /**
   * Sets the engine's threads, which are one for each processor by default and start only when a
   * wave is large enough. It builds the engine anew, at a cost that grows with the schedule.
   */
  public void setThreads(int threads) {
    open().setThreads(threads);
  }

  /** Saves the schedule to a file. If this fails or the process dies, the old file stays whole. */
  public void save(Path file) throws IOException {
    ScheduleWriter.write(open(), file);
  }

  /** Saves the schedule to a stream, which is flushed and left open. */
  public void save(OutputStream out) throws IOException {
    ScheduleWriter.write(open(), Objects.requireNonNull(out, "out"));
  }

  /** Ends the engine's threads. Closing again does nothing. */
  @Override
  public void close() {
    if (!closed) {
      closed = true;
      timetable.close();
    }
  }

  private Timetable open() {
    if (closed) {
      throw new IllegalStateException("the live schedule is closed");
    }
    return timetable;
  }

  private TaskEdits edits() {
    open();
    return edits;
  }
}
