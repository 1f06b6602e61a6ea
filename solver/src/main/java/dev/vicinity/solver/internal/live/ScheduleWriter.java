package dev.vicinity.solver.internal.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vicinity.solver.internal.live.CapacityCalendar.Period;
import dev.vicinity.solver.internal.live.Links.Link;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.CRC32;

/** Saves a schedule in the layout that docs/formats.md gives. The same state has the same bytes. */
public final class ScheduleWriter {
  static final String MAGIC = "Vicinity live schedule\n";
  static final int VERSION = 1;

  // What a slot holds.
  static final int FREE = 0;
  static final int TASK = 1;
  static final int PINNED_TASK = 2;

  static final int BUFFER = 1 << 16;

  private final Timetable timetable;
  private final TaskTable tasks;
  private final OutputStream out;
  private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER);
  private final CRC32 checksum = new CRC32();

  private ScheduleWriter(Timetable timetable, OutputStream out) {
    this.timetable = timetable;
    this.out = out;
    tasks = timetable.tasks;
  }

  /** Writes to a stream, and flushes it. */
  public static void write(Timetable timetable, OutputStream out) throws IOException {
    new ScheduleWriter(timetable, out).write();
  }

  /** Replaces a file in one step, once the new content is on the disk. */
  public static void write(Timetable timetable, Path path) throws IOException {
    boolean exists = Files.exists(path);
    Path target = exists ? path.toRealPath() : path.toAbsolutePath();
    if (exists && !Files.isRegularFile(target)) {
      throw new FileSystemException(
          path.toString(), null, "this is not a file that can be replaced");
    }
    if (!Files.isDirectory(target.resolveSibling("."))) {
      throw new FileSystemException(path.toString(), null, "its folder does not exist");
    }
    String name = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = Files.createFile(target.resolveSibling(".vicinity-" + name + ".tmp"));
    try {
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        write(timetable, Channels.newOutputStream(channel));
        channel.force(true);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private void write() throws IOException {
    buffer.put(MAGIC.getBytes(UTF_8));
    putInt(VERSION);
    putLong(timetable.now);
    putLong(timetable.workLimit);
    putInt(timetable.resources.size());
    for (SharedResource resource : timetable.resources) {
      writeResource(resource);
    }
    putInt(tasks.slots());
    for (int slot = 0; slot < tasks.slots(); slot++) {
      writeSlot(slot);
    }
    writeFreeSlots();
    putInt(timetable.links.size());
    for (int slot = 0; slot < tasks.slots(); slot++) {
      writeLinksFrom(slot);
    }
    drain();
    putInt((int) checksum.getValue());
    drain();
    out.flush();
  }

  private void writeResource(SharedResource resource) throws IOException {
    putInt(resource.name.length());
    for (int k = 0; k < resource.name.length(); k++) {
      room().putChar(resource.name.charAt(k));
    }
    List<Period> periods = resource.calendar.periods();
    putInt(periods.size());
    for (Period period : periods) {
      putLong(period.from());
      putInt(period.capacity());
    }
  }

  private void writeSlot(int slot) throws IOException {
    putInt(tasks.generation(slot));
    if (!tasks.isHeld(slot)) {
      room().put((byte) FREE);
      return;
    }
    room().put((byte) (tasks.isPinned(slot) ? PINNED_TASK : TASK));
    putLong(tasks.start(slot));
    putLong(tasks.duration(slot));
    putLong(tasks.release(slot));
    putLong(tasks.deadline(slot));
    putLong(tasks.impliedRelease(slot));
    putLong(tasks.impliedDeadline(slot));
    putInt(tasks.useCount(slot));
    for (int use = 0; use < tasks.useCount(slot); use++) {
      putInt(tasks.resource(slot, use));
      putInt(tasks.demand(slot, use));
    }
  }

  private void writeFreeSlots() throws IOException {
    for (int slot = tasks.firstFree(); slot != TaskTable.NONE; slot = tasks.nextFree(slot)) {
      putInt(slot);
    }
    putInt(TaskTable.NONE);
  }

  private void writeLinksFrom(int slot) throws IOException {
    if (tasks.isLinked(slot)) {
      List<Link> own = new ArrayList<>(timetable.links.of(slot));
      own.removeIf(link -> link.first != slot);
      own.sort(Comparator.comparingInt(link -> link.second));
      for (Link link : own) {
        putInt(link.first);
        putInt(link.second);
        putLong(link.lag);
      }
    }
  }

  private void putInt(int value) throws IOException {
    room().putInt(value);
  }

  private void putLong(long value) throws IOException {
    room().putLong(value);
  }

  private ByteBuffer room() throws IOException {
    if (buffer.remaining() < Long.BYTES) {
      drain();
    }
    return buffer;
  }

  private void drain() throws IOException {
    checksum.update(buffer.array(), 0, buffer.position());
    out.write(buffer.array(), 0, buffer.position());
    buffer.clear();
  }
}
