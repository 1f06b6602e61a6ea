package dev.vicinity.bench.internal.dive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.bench.internal.choco4.ChocoDiver;
import dev.vicinity.bench.internal.fork.ChildJvm;
import dev.vicinity.engine.Decomposition;
import dev.vicinity.formats.internal.table.TaskTable;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class LapsTest {
  private final ChildJvm jvm = ChildJvm.with(List.of());
  private final Course course = Course.narrow(300, 1);

  @Test
  void oneDifferentStartFailsTheComparison() {
    int start = course.starts()[299]++;
    Laps laps = Laps.warm(Duration.ofMillis(50), 2, Duration.ofMinutes(1));
    Contender contender = new VicinityDiver(Decomposition.AUTO).contender();
    assertEquals(
        "the first solutions differ: Vicinity auto starts task 300 at %d, and the reference at %d"
            .formatted(start, start + 1),
        assertThrows(IllegalStateException.class, () -> laps.time(contender, course, jvm))
            .getMessage());
  }

  @Test
  void peerThatRunsOutOfTimeIsReportedAsCapped() throws Exception {
    Contender peer = new ChocoDiver(ChocoDiver.Scheme.FULL, ChocoDiver.Filter.SWEEP).contender();
    assertTrue(Laps.cold(1, Duration.ofMillis(1)).time(peer, course, jvm).capped());
  }

  @Test
  void wrongSolutionAfterRightOnesFailsTheComparison() {
    Laps laps = Laps.warm(Duration.ZERO, 3, Duration.ofMinutes(1));
    String message =
        assertThrows(IllegalStateException.class, () -> laps.time(unruly("drift"), course, jvm))
            .getMessage();
    assertTrue(message.startsWith("the first solutions differ: drift starts task 1 "), message);
  }

  @Test
  void peerThatIgnoresItsLimitIsEndedAtTheCap() throws Exception {
    Duration cap = Duration.ofMillis(50);
    assertEquals(Timing.capped("hang", cap), Laps.cold(1, cap).time(unruly("hang"), course, jvm));
  }

  @Test
  void peerThatFillsItsHeapIsReportedAsSuch() throws Exception {
    Timing timing = Laps.cold(1, Duration.ofMinutes(1)).time(unruly("gorge"), course, jvm);
    assertTrue(timing.capped());
    assertEquals("gorge (heap full)", timing.name());
  }

  private static Contender unruly(String vice) {
    return new Contender(vice, Unruly.class.getName(), List.of(vice));
  }

  /** A diver with one fault, which its setting names. */
  static final class Unruly {
    private static int dives;

    public static void main(String[] args) throws IOException {
      DiveServer.serve(settings -> (table, cap) -> dive(settings.get(0), table, cap));
    }

    private static Optional<Landing> dive(String vice, TaskTable table, Duration cap) {
      while (vice.equals("hang")) {
        LockSupport.park();
      }
      if (vice.equals("gorge")) {
        return Optional.of(new Landing(new int[Integer.MAX_VALUE], 0));
      }
      Optional<Landing> landing = FloorDive.diver().dive(table, cap);
      landing.orElseThrow().starts()[0] += dives++ / 2;
      return landing;
    }
  }
}
