package dev.vicinity.bench.internal.peak;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.vicinity.bench.internal.choco4.ChocoDiver.Filter;
import dev.vicinity.bench.internal.choco4.ChocoSearcher;
import dev.vicinity.bench.internal.dive.Course;
import dev.vicinity.bench.internal.peak.Searcher.Schedule;
import dev.vicinity.formats.internal.generate.Family;
import dev.vicinity.formats.internal.table.TaskTable;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class SprintTest {
  private static final Duration TIME = Duration.ofMinutes(1);

  private final TaskTable table = Course.table(Family.NARROW, 5, 1, 25);
  private final Schedule best = new VicinitySearcher().search(table, TIME).best().orElseThrow();

  @Test
  void vicinityAndChocoReachTheSameLeastPeak() {
    Sprint.check(table, best);
    for (Filter filter : List.of(Filter.SWEEP, Filter.TIME)) {
      Schedule theirs = new ChocoSearcher(filter).search(table, TIME).best().orElseThrow();
      Sprint.check(table, theirs);
      assertEquals(best.peak(), theirs.peak(), filter.name());
    }
  }

  @Test
  void wrongScheduleIsRefused() {
    Schedule flattered = new Schedule(best.starts(), best.peak() - 1);
    assertThrows(IllegalStateException.class, () -> Sprint.check(table, flattered));
    TaskTable tighter = table.withCapacity("power", best.peak() - 1);
    assertThrows(IllegalStateException.class, () -> Sprint.check(tighter, best));
    best.starts()[0] = table.releases()[0] - 1;
    assertThrows(IllegalStateException.class, () -> Sprint.check(table, best));
  }
}
