package dev.vicinity.cli.internal.tune;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The tuner on a made-up job, whose clock moves only by what each run is said to take. */
class TunerTest {
  private static final long MILLI = 1_000_000;
  private static final long MINUTE = 60_000 * MILLI;
  private static final List<Change> CHANGES =
      Stream.of("--a 1", "--a 2", "--b 1", "--c 1")
          .map(text -> new Change(text.split(" ")[0], text.split(" ")[1], options -> options))
          .toList();

  private final AtomicLong clock = new AtomicLong();

  @Test
  void itCombinesTheBestValueOfEachOptionThatGains() {
    Findings findings = tune(Map.of("--a 1", 0.8, "--a 2", 0.5, "--b 1", 0.7, "--c 1", 2.0), 0, 0);
    assertEquals("--a 2 --b 1", findings.advice().label());
    assertTrue(findings.complete);
  }

  @Test
  void noiseAloneIsSeldomTakenForAGain() {
    long fooled =
        IntStream.range(0, 100)
            .filter(seed -> !tune(Map.of(), 0.2, seed).advice().changes().isEmpty())
            .count();
    assertTrue(fooled <= 4, fooled + " of 100");
  }

  @Test
  void aQuickSettingWithAnotherAnswerIsNeverAdvised() {
    Findings findings = tune(Map.of("--a 1", -0.1), 0, 0);
    assertEquals("defaults", findings.advice().label());
    assertEquals(Standing.State.OTHER_ANSWER, findings.standings.get(1).state);
  }

  @Test
  void aHopelessSettingIsCutOff() {
    Findings findings = tune(Map.of("--a 1", 1e6, "--b 1", 0.5), 0, 0);
    assertEquals(Standing.State.CUT_OFF, findings.standings.get(1).state);
    assertEquals("--b 1", findings.advice().label());
  }

  /** Each change multiplies the time by its factor. A negative one also changes the answer. */
  private Findings tune(Map<String, Double> factors, double noise, int seed) {
    long deadline = clock.get() + MINUTE;
    Job job = new MadeUp(factors, noise, new Random(seed), clock);
    Findings findings = new Tuner(CHANGES, 5, clock::get).tune(List.of(job), deadline);
    assertTrue(clock.get() <= deadline);
    return findings;
  }

  private record MadeUp(Map<String, Double> factors, double noise, Random random, AtomicLong clock)
      implements Job, Course {
    @Override
    public String file() {
      return "made-up";
    }

    @Override
    public Optional<Course> survey(long enough, long deadline) {
      clock.addAndGet(nanos());
      return Optional.of(this);
    }

    @Override
    public String aim() {
      return "its end";
    }

    @Override
    public long nanos() {
      return 100 * MILLI;
    }

    @Override
    public Lap run(Setting setting, long deadline) {
      double factor = Math.exp(noise * random.nextGaussian());
      for (Change change : setting.changes()) {
        factor *= factors.getOrDefault(change.option() + " " + change.value(), 1.0);
      }
      long taken = Math.min((long) Math.abs(factor * nanos()), deadline - clock.get());
      if (clock.addAndGet(taken) == deadline) {
        return new Lap(Lap.Ending.CUT_OFF, taken);
      }
      return new Lap(factor < 0 ? Lap.Ending.OTHER_ANSWER : Lap.Ending.FINISHED, taken);
    }
  }
}
