package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The saved form of a live schedule. */
class SavedScheduleTest {
  private static final long T = 1_798_000_000_000L;
  private static final int VERSION_AT = "Vicinity live schedule\n".length();

  @TempDir Path folder;

  /** The calls that made version-1.live. */
  static LiveSchedule example() {
    LiveSchedule live = new LiveSchedule();
    int bay = live.resource("bay", 2);
    int crew = live.resource("équipe", 3);
    live.setWorkLimit(50_000);
    live.setCapacity(crew, T + 100, T + 200, 1);
    long done = live.add(Request.lasting(10).startingAt(T).uses(bay, 1)).task();
    live.add(Request.lasting(50).between(T, T + 90).uses(bay, 1).uses(crew, 2));
    long cured = live.add(Request.lasting(20).uses(crew, 2).after(done, 80)).task();
    live.pin(live.add(Request.lasting(5).uses(bay, 2).after(cured, 3)).task());
    live.remove(live.add(Request.lasting(0).startingAt(T + 500)).task());
    live.forgetBefore(T + 20);
    return live;
  }

  @Test
  void aStoredFileOfVersionOneOpensWhole() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("version-1.live");
        LiveSchedule live = LiveSchedule.load(in)) {
      assertEquals(List.of("bay", "équipe"), live.resources());
      assertArrayEquals(new long[] {2, 3, 4}, live.tasks());
      assertArrayEquals(
          new long[] {T, T + 200, T + 223}, Arrays.stream(live.tasks()).map(live::start).toArray());
      assertEquals(1, live.capacity(1, T + 199));
      assertTrue(live.isPinned(4));
      assertTrue(live.setWindow(3, T, T + 100).isRefused());
      assertTrue(live.unlink(3, 4));
      long task = live.add(Request.lasting(1).uses(0, 2)).task();
      assertEquals((1L << 32) + 1, task);
      assertEquals(T + 50, live.start(task));
    }
  }

  @Test
  void aFileIsReplacedAndNothingIsLeftBesideIt() throws IOException {
    Path file = Files.writeString(folder.resolve("state"), "old");
    try (LiveSchedule live = example()) {
      live.save(file);
      assertThrows(IOException.class, () -> live.save(folder));
      assertThrows(IOException.class, () -> live.save(folder.resolve("no/such")));
      try (LiveSchedule copy = LiveSchedule.load(file);
          Stream<Path> files = Files.list(folder)) {
        assertArrayEquals(LiveHistory.bytesOf(live), LiveHistory.bytesOf(copy));
        assertEquals(List.of(file), files.toList());
      }
    }
    Files.writeString(file, "id,duration\n");
    assertEquals(
        file + ": this is not a saved live schedule",
        assertThrows(IOException.class, () -> LiveSchedule.load(file)).getMessage());
  }

  @Test
  void aFileThatIsCutExtendedOrChangedIsRefused() {
    byte[] bytes = exampleBytes();
    for (int length = 0; length < bytes.length; length++) {
      assertEquals(
          "the saved schedule is cut short, after " + length + " bytes",
          fault(Arrays.copyOf(bytes, length)));
    }
    assertTrue(fault(Arrays.copyOf(bytes, bytes.length + 1)).endsWith("more bytes follow its end"));
    for (int bit = 0; bit < 8 * bytes.length; bit += 3) {
      byte[] changed = bytes.clone();
      changed[bit / 8] ^= (byte) (1 << (bit % 8));
      assertFalse(fault(changed).isEmpty());
    }
    ByteBuffer.wrap(bytes).putInt(VERSION_AT, 2);
    assertEquals(
        "the saved schedule has version 2, and this release reads up to version 1", fault(bytes));
  }

  @Test
  void aRightChecksumDoesNotExcuseAnInvalidSchedule() {
    byte[] bytes = exampleBytes();
    Set<String> faults = new HashSet<>();
    for (int at = VERSION_AT; at < bytes.length - Integer.BYTES; at++) {
      for (int change : new int[] {-1, 1, 100}) {
        byte[] changed = bytes.clone();
        changed[at] += (byte) change;
        CRC32 checksum = new CRC32();
        checksum.update(changed, 0, changed.length - Integer.BYTES);
        ByteBuffer.wrap(changed).putInt(changed.length - Integer.BYTES, (int) checksum.getValue());
        try (LiveSchedule live = LiveSchedule.load(new ByteArrayInputStream(changed))) {
          assertArrayEquals(changed, LiveHistory.bytesOf(live));
          live.add(Request.lasting(30).between(T, T + 230).uses(0, 2).uses(1, 1));
        } catch (IOException e) {
          faults.add(e.getMessage().replace("the saved schedule is not valid: ", ""));
        }
      }
    }
    assertTrue(faults.contains("task 2 lies outside its window"));
    assertTrue(faults.contains("task 4 does not follow task 3"));
    assertTrue(faults.contains("its tasks need more than the capacity of a resource"));
  }

  private static byte[] exampleBytes() {
    try (LiveSchedule live = example()) {
      return LiveHistory.bytesOf(live);
    }
  }

  private static String fault(byte[] bytes) {
    return assertThrows(IOException.class, () -> LiveSchedule.load(new ByteArrayInputStream(bytes)))
        .getMessage();
  }
}
