package dev.vicinity.bench.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.bench.internal.choco4.ChocoDiver;
import dev.vicinity.bench.internal.dive.Course;
import dev.vicinity.bench.internal.dive.Diver;
import dev.vicinity.bench.internal.dive.Landing;
import dev.vicinity.bench.internal.dive.VicinityDiver;
import dev.vicinity.engine.Decomposition;
import dev.vicinity.formats.internal.generate.Family;
import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FirstSolutionTest {
  private static final int TASKS = 300;
  private static final Duration CAP = Duration.ofMinutes(1);

  @ParameterizedTest(name = "{0}, seed {1}")
  @CsvSource({"NARROW, 1", "NARROW, 2", "NARROW, 3", "WIDE, 1", "WIDE, 2"})
  void vicinityAndChocoStartEveryTaskAtTheSameTime(Family family, long seed) {
    Course course = Course.tightest(family, TASKS, seed);
    assertTrue(course.delayed() > TASKS / 10, "the capacity hardly binds");
    for (Decomposition decomposition : Decomposition.values()) {
      assertEquals(0, land(new VicinityDiver(decomposition), course).failures());
    }
    for (ChocoDiver.Scheme scheme : ChocoDiver.Scheme.values()) {
      for (ChocoDiver.Filter filter : ChocoDiver.Filter.values()) {
        land(new ChocoDiver(scheme, filter), course);
      }
    }
  }

  private static Landing land(Diver diver, Course course) {
    Landing landing = diver.dive(course.table(), CAP).orElseThrow();
    assertArrayEquals(course.starts(), landing.starts(), diver + ", seed " + course.seed());
    return landing;
  }
}
