package dev.vicinity.solver.internal.live;

import static dev.vicinity.solver.internal.live.TaskTable.NONE;

import dev.vicinity.solver.internal.live.CapacityCalendar.Period;
import dev.vicinity.solver.internal.live.Links.Link;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Loads what {@link ScheduleWriter} saved. It trusts no count with memory, and checks the schedule
 * only once the checksum has shown that the bytes are those that were written.
 */
public final class ScheduleReader {
  private final CheckedInput in;
  private final Timetable timetable;
  private final TaskTable tasks;

  private ScheduleReader(InputStream stream, Timetable timetable) {
    this.timetable = timetable;
    in = new CheckedInput(stream);
    tasks = timetable.tasks;
  }

  /** Reads a stream to its end. */
  public static Timetable read(InputStream stream) throws IOException {
    Timetable timetable = new Timetable(0);
    try {
      ScheduleReader reader = new ScheduleReader(stream, timetable);
      reader.readHeader();
      reader.readBody();
      reader.insertTasks();
      return timetable;
    } catch (IOException | RuntimeException e) {
      timetable.close();
      throw e;
    }
  }

  private void readHeader() throws IOException {
    for (int k = 0; k < ScheduleWriter.MAGIC.length(); k++) {
      if (in.readByte() != ScheduleWriter.MAGIC.charAt(k)) {
        throw new IOException("this is not a saved live schedule");
      }
    }
    int version = in.readInt();
    if (version > ScheduleWriter.VERSION) {
      throw new IOException(
          "the saved schedule has version %d, and this release reads up to version %d"
              .formatted(version, ScheduleWriter.VERSION));
    }
    if (version < 1) {
      throw corrupt("there is no version " + version);
    }
  }

  private void readBody() throws IOException {
    try {
      timetable.now = time("present time");
      timetable.setWorkLimit(in.readLong());
      for (int left = count("number of resources"); left > 0; left--) {
        readResource();
      }
      for (int left = count("number of slots"); left > 0; left--) {
        readSlot();
      }
      readFreeSlots();
      for (int left = count("number of links"); left > 0; left--) {
        readLink();
      }
    } catch (IllegalArgumentException e) {
      throw corrupt(String.valueOf(e.getMessage()));
    }
    if (in.checksum() != in.readInt()) {
      throw corrupt("the checksum does not match");
    }
    if (!in.isAtEnd()) {
      throw corrupt("more bytes follow its end");
    }
  }

  private void readResource() throws IOException {
    StringBuilder name = new StringBuilder();
    for (int left = count("length of a name"); left > 0; left--) {
      name.append(in.readChar());
    }
    List<Period> periods = new ArrayList<>();
    int count = number("number of periods", 1, Integer.MAX_VALUE);
    long from =
        Limits.within(
            "start of a calendar",
            in.readLong(),
            -Limits.TIME,
            Math.min(timetable.now, Limits.TIME - 1));
    int capacity = Limits.load("capacity", in.readInt());
    for (int k = 1; k < count; k++) {
      long to = Limits.within("start of a period", in.readLong(), from + 1, Limits.TIME - 1);
      int next = Limits.load("capacity", in.readInt());
      if (next == capacity) {
        throw corrupt("two periods in a row have the same capacity");
      }
      periods.add(new Period(from, to, capacity));
      from = to;
      capacity = next;
    }
    periods.add(new Period(from, Limits.TIME, capacity));
    timetable.addResource(name.toString(), periods);
  }

  private void readSlot() throws IOException {
    int generation = count("generation");
    int kind = (int) Limits.within("kind of slot", in.readByte(), 0, ScheduleWriter.PINNED_TASK);
    boolean free = kind == ScheduleWriter.FREE;
    Limits.within(
        "generation", generation, free ? 1 : 0, TaskTable.LAST_GENERATION - (free ? 0 : 1));
    int slot = tasks.addSlot(generation);
    if (free) {
      return;
    }
    long start = time("start");
    long duration = Limits.duration(in.readLong());
    long release = time("earliest start");
    long deadline = time("latest end");
    long impliedRelease = time("implied earliest start");
    long impliedDeadline = time("implied latest end");
    int[] uses = new int[2 * number("number of uses", 0, timetable.resources.size())];
    for (int k = 0; k < uses.length; k += 2) {
      uses[k] = number("resource", k == 0 ? 0 : uses[k - 2] + 1, timetable.resources.size() - 1);
      uses[k + 1] = number("demand", 1, Limits.LOAD);
    }
    tasks.fill(slot, duration, release, deadline, uses);
    tasks.setStart(slot, start);
    tasks.setPinned(slot, kind == ScheduleWriter.PINNED_TASK);
    tasks.imply(slot, impliedRelease, impliedDeadline);
  }

  private void readFreeSlots() throws IOException {
    IntArrayList order = new IntArrayList();
    BitSet listed = new BitSet();
    for (int slot = slot(NONE); slot != NONE; slot = slot(NONE)) {
      if (!isReusable(slot) || listed.get(slot)) {
        throw corrupt("slot " + slot + " is not free");
      }
      listed.set(slot);
      order.add(slot);
    }
    for (int slot = 0; slot < tasks.slots(); slot++) {
      if (isReusable(slot) && !listed.get(slot)) {
        throw corrupt("slot " + slot + " is missing from the free slots");
      }
    }
    while (!order.isEmpty()) {
      tasks.listAsFree(order.popInt());
    }
  }

  private void readLink() throws IOException {
    int first = slot(0);
    int second = slot(0);
    long lag = Limits.lag(in.readLong());
    if (first == second
        || !tasks.isHeld(first)
        || !tasks.isHeld(second)
        || timetable.links.find(first, second) != null) {
      throw corrupt("slots " + first + " and " + second + " cannot have this link");
    }
    timetable.links.add(first, second, lag);
  }

  private void insertTasks() throws IOException {
    for (int slot = 0; slot < tasks.slots(); slot++) {
      if (tasks.isHeld(slot)) {
        checkTask(slot);
        timetable.insert(slot);
      }
    }
    if (!timetable.model.isValid()) {
      throw invalid("its tasks need more than the capacity of a resource");
    }
  }

  private void checkTask(int slot) throws IOException {
    long start = tasks.start(slot);
    if (start < timetable.earliest(slot) || start > timetable.latest(slot)) {
      throw invalid("task " + tasks.handle(slot) + " lies outside its window");
    }
    if (tasks.end(slot) < timetable.now) {
      throw invalid("task " + tasks.handle(slot) + " ends in the forgotten past");
    }
    for (Link link : timetable.links.of(slot)) {
      if (!timetable.links.holds(link)) {
        throw invalid(
            "task %d does not follow task %d"
                .formatted(tasks.handle(link.second), tasks.handle(link.first)));
      }
    }
  }

  private boolean isReusable(int slot) {
    return !tasks.isHeld(slot) && tasks.generation(slot) < TaskTable.LAST_GENERATION;
  }

  private long time(String what) throws IOException {
    return Limits.within(what, in.readLong(), -Limits.TIME, Limits.TIME);
  }

  private int slot(int least) throws IOException {
    return number("slot", least, tasks.slots() - 1);
  }

  private int count(String what) throws IOException {
    return number(what, 0, Integer.MAX_VALUE);
  }

  private int number(String what, int least, int most) throws IOException {
    return (int) Limits.within(what, in.readInt(), least, most);
  }

  private IOException corrupt(String fault) {
    return new IOException(
        "the saved schedule is corrupt before byte " + in.position() + ": " + fault);
  }

  private static IOException invalid(String fault) {
    return new IOException("the saved schedule is not valid: " + fault);
  }
}
