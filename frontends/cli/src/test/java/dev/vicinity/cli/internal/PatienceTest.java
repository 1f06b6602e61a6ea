package dev.vicinity.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.vicinity.solver.Model;
import dev.vicinity.solver.Solver;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatienceTest {
  private final Console console =
      new Console(Writer.nullWriter(), new PrintWriter(Writer.nullWriter()), () -> 0);
  private final Progress progress = new Progress(() -> 0);

  @TempDir Path folder;

  @Test
  void aSolverThatOverrunsOnALargeInputIsGivenUpOnUnlessItHasAnAnswer() throws IOException {
    Patience patience = withNoTime(2 << 20);
    CompletableFuture<String> never = new CompletableFuture<>();
    assertEquals(Optional.empty(), patience.awaitSolver(never::join, progress));
    never.complete("late");
    progress.onSolution(Solver.solve(new Model()));
    assertEquals(Optional.of("late"), patience.awaitSolver(after(100), progress));
  }

  @Test
  void aSmallInputIsWaitedFor() throws IOException {
    assertEquals(Optional.of("late"), withNoTime(100).await(after(600)));
  }

  @Test
  void anErrorInAStepReachesTheCaller() throws IOException {
    OutOfMemoryError full = new OutOfMemoryError();
    Callable<String> step =
        () -> {
          throw full;
        };
    Patience patience = withNoTime(100);
    assertSame(full, assertThrows(OutOfMemoryError.class, () -> patience.await(step)));
  }

  @ParameterizedTest
  @CsvSource({"95, true, true", "95, false, false", "60, true, false"})
  void aHeapIsChokedIfItStaysFullThroughSecondsOfCollecting(
      int percent, boolean full, boolean choked) {
    AtomicLong paused = new AtomicLong(70_000);
    HeapWatch heap = new HeapWatch(0, paused::get, () -> full);
    assertFalse(heap.isChoked(60_000));
    paused.addAndGet(10L * percent);
    assertFalse(heap.isChoked(61_000));
    paused.addAndGet(40L * percent);
    assertEquals(choked, heap.isChoked(65_000));
  }

  @Test
  void onlyAnAnswerThatIsSlowToWriteShortensTheSolve() {
    OutputOptions output = new OutputOptions();
    assertEquals(0, output.reserveMillis(1_000_000));
    output.json = true;
    output.file = Path.of("plan.csv");
    assertEquals(0, output.reserveMillis(100_000));
    assertEquals(500, output.reserveMillis(1_000_000));
  }

  private Patience withNoTime(int bytes) throws IOException {
    Path input = Files.write(folder.resolve("input"), new byte[bytes]);
    return new Patience(console, 0, List.of(input), true);
  }

  private static Callable<String> after(long millis) {
    return new CompletableFuture<String>().completeOnTimeout("late", millis, TimeUnit.MILLISECONDS)
        ::join;
  }
}
