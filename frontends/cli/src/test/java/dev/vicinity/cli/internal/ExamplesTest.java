package dev.vicinity.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The optima here were confirmed with CP-SAT or, for the lags and the shop, by enumeration. */
class ExamplesTest {
  @ParameterizedTest
  @CsvSource({"house.csv,35", "bakery.csv,200", "turnaround.csv,64"})
  void aProjectIsSolvedToItsLeastMakespan(String name, int optimum) throws IOException {
    Path file = Run.example(name);
    Run run = Run.of("solve", file, "--json").expect(0);
    assertEquals("optimal", run.json().get("/status"));
    assertEquals(optimum, new Project(file).check(run));
    assertEquals("", run.err());
  }

  @Test
  void theCastingsAreSolvedToTheirLeastMakespan() throws IOException {
    Path file = Run.example("casting.sch");
    assertEquals(18, Schedules.checkLags(file, Run.of("solve", file, "--json").expect(0)));
  }

  @Test
  void theWorkshopIsSolvedToItsLeastMakespan(@TempDir Path folder) throws IOException {
    Path file = Run.example("workshop.jobshop");
    Path answer = folder.resolve("answer.csv");
    Run.of("solve", file, "--output", answer).expect(0);
    assertEquals(125, Schedules.checkShop(file, answer));
  }

  @Test
  void theDepotIsSolvedToItsLeastPeak() throws IOException {
    Path file = Run.example("depot.csv");
    Run run = Run.of("solve", file, "--minimize peak:kW --json").expect(0);
    Project depot = new Project(file);
    depot.check(run);
    assertEquals("optimal", run.json().get("/status"));
    assertEquals(400, run.number("/objective"));
    assertEquals(400, depot.peak("kW", run.numbers("start")));
  }
}
