package dev.vicinity.formats.internal.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class EntryTest {
  private static Entry entry(long objective, @Nullable Long bound) {
    return new Entry(
        new Row("a", "feasible", objective, bound, 0, ""), "a", "", List.of(), 0, true);
  }

  @Test
  void theLowerObjectiveAndThenTheHigherBoundComeFirstIn64Bits() {
    long far = 1L << 40;
    List<Entry> ranked =
        List.of(entry(7, 0L), entry(far, far - 1), entry(far, -far), entry(far, null));
    assertEquals(ranked, Stream.of(3, 1, 2, 0).map(ranked::get).sorted(Entry.BEST_FIRST).toList());
  }
}
