package dev.vicinity.bench.internal.dive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.bench.internal.choco4.ChocoDiver;
import dev.vicinity.bench.internal.fork.ChildJvm;
import dev.vicinity.engine.Decomposition;
import java.time.Duration;
import java.util.List;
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
}
