package dev.vicinity.bench.internal.contest;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.vicinity.bench.internal.contest.Attempt.Ending;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RefereeTest {
  private static final long AMPLE = Long.MAX_VALUE;
  private static final Duration HOUR = Duration.ofHours(1);

  /** A child that acts out the name of each file. */
  public static final class Actor {
    private Actor() {}

    public static void main(String[] args) throws InterruptedException {
      say(Signal.READY, 0, 0);
      for (String source : List.of(args).subList(3, args.length)) {
        System.out.println("# chatter\n<BOUND 0 9");
        // In one write, so that no kill falls between the lines.
        System.out.println(
            "<STARTED 0 0>\n<SOLUTION 1000000 9>\n<SOLUTION 2000000 8>\n<BOUND 0 3>");
        switch (source) {
          case "file:late" -> say(Signal.SOLUTION, 60_000_000_000L, 7);
          case "file:heap" -> say(Signal.BOUND, 0, (int) (Runtime.getRuntime().maxMemory() >> 20));
          case "file:wrong" -> say(Signal.REJECTED, 0, 0);
          case "file:hang" -> Thread.sleep(HOUR.toMillis());
          case "file:crash" -> System.exit(3);
          case "file:stop" -> System.exit(130);
          default -> throw new IllegalArgumentException(source);
        }
        say(Signal.FINISHED, 0, 0);
      }
    }

    private static void say(Signal signal, long nanos, int value) {
      System.out.println(new Message(signal, nanos, value).line());
    }
  }

  @Test
  void onlyWhatCameInTimeIsScored() throws Exception {
    Attempt attempt = run(HOUR, AMPLE, "late").get(0);
    assertEquals(new Answer(OptionalInt.of(8), OptionalInt.of(3), false), attempt.inTime());
    assertEquals(OptionalInt.of(7), attempt.last().objective());
    assertEquals(OptionalDouble.of(0.001), attempt.first());
  }

  @Test
  void aCrashOrAWrongSolutionLosesOnlyItsOwnFile() throws Exception {
    List<Attempt> attempts = run(HOUR, AMPLE, "crash", "wrong", "heap");
    assertEquals(
        List.of(Ending.CRASHED, Ending.REJECTED, Ending.FINISHED),
        attempts.stream().map(Attempt::ending).toList());
    assertEquals(Answer.NONE, attempts.get(0).inTime());
    assertEquals(Answer.NONE, attempts.get(1).inTime());
    assertEquals(64, attempts.get(2).inTime().bound().orElseThrow(), 4, "the heap in MB");
  }

  @Test
  void aChildThatOverrunsIsKilledAndKeepsItsReports() throws Exception {
    for (Attempt attempt : run(Duration.ZERO, AMPLE, "hang", "hang")) {
      assertEquals(Ending.OVERRAN, attempt.ending());
      assertEquals(OptionalInt.of(8), attempt.inTime().objective());
    }
    assertFalse(ProcessHandle.current().children().anyMatch(ProcessHandle::isAlive));
  }

  @Test
  void aChildThatSwellsIsKilled() throws Exception {
    assumeTrue(Files.exists(Path.of("/proc/self/status")), "resident memory is read on Linux only");
    assertEquals(Ending.SWELLED, run(HOUR, 1 << 20, "hang").get(0).ending());
  }

  @Test
  void aChildThatTheUserStopsOrThatCannotStartIsNotScored() {
    assertThrows(IOException.class, () -> run(HOUR, AMPLE, "stop"));
    assertThrows(IOException.class, () -> run(new Referee("NoSuchClass", HOUR, AMPLE), "late"));
  }

  private static List<Attempt> run(Duration grace, long bytes, String... acts) throws Exception {
    return run(new Referee(Actor.class.getName(), grace, bytes), acts);
  }

  private static List<Attempt> run(Referee referee, String... acts) throws Exception {
    List<Attempt> attempts = new ArrayList<>();
    referee.run(
        new Referee.Terms(Entrant.VICINITY, Set.of(), List.of("-Xmx64m"), Duration.ofMillis(200)),
        Stream.of(acts).<Source>map(act -> new Source.Stored(Path.of(act))).toList(),
        (attempt, index) -> attempts.add(index, attempt));
    assertEquals(acts.length, attempts.size());
    return attempts;
  }
}
