package dev.vicinity.bench.internal.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.bench.internal.contest.Source;
import dev.vicinity.formats.internal.generate.Family;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The arithmetic and the wording of each table, on made-up runs. */
class ReportsTest {
  private static final Reading NOTHING = Reading.unsolved(2_000);

  private final Readings readings = new Readings();

  private static Reading run(double seconds, long nodes, int objective) {
    return new Reading(true, seconds, 7, nodes, objective, false);
  }

  private static Reading proof(int objective) {
    return new Reading(true, 1, 7, 1, objective, true);
  }

  private void add(Source source, Reading full, Reading self) {
    readings.add(Variant.FULL, source, full);
    readings.add(Variant.SELF, source, self);
    readings.add(Variant.TUNED, source, self);
  }

  private static void assertLines(Markdown page, String... lines) {
    for (String line : lines) {
      assertTrue(page.lines().contains(line), line + " in\n" + String.join("\n", page.lines()));
    }
  }

  @Test
  void table1ComparesOnlyWhatBothSolvedAndBoundsTheRest() {
    add(new Source.Generated(Family.WIDE, 5_000, 1), run(8, 10_000, 100), run(1, 50_000, 75));
    add(new Source.Generated(Family.WIDE, 5_000, 2), NOTHING, run(3, 70_000, 85));
    add(new Source.Generated(Family.WIDE, 7_000, 1), NOTHING, run(2, 9_000, 90));
    add(new Source.Generated(Family.WIDE, 7_000, 2), NOTHING, run(3, 9_000, 90));
    assertLines(
        PeakTable.of(Family.WIDE, new Scale(List.of(5_000, 7_000), 2, 10), readings),
        "2 seeds x 10 s, fewer than the paper's 50 x 300 s. The paper's figures are in brackets.",
        "| Solved, of 2 (50) | FULL | 1 (50) | 0 |",
        "| First solution, s | FULL | 8 (36.2) | none |",
        "|  | SELF | 2 (3.0) | 2.5 |",
        "|  | Tuned | 2 | 2.5 |",
        "|  | FULL / SELF | 8.0x (12.3x) | over 4.0x |",
        "| Nodes | FULL | 6k (42k) | 2k |",
        "|  | SELF / FULL | 10.0x (9.3x) | 4.5x |",
        "|  | (FULL - SELF) / FULL | 25.0% (28.4%) | - |");
  }

  @Test
  void aRunAtThePapersScaleHasNoCaveat() {
    assertEquals("50 seeds x 300 s", new Scale(List.of(), 50, 300).inWords());
    assertTrue(new Scale(List.of(), 50, 299).inWords().contains("fewer"));
    assertTrue(new Scale(List.of(), 49, 300).inWords().contains("fewer"));
  }

  @Test
  void figure5PlotsOnlyPointsWithEverySeedSolved() {
    add(new Source.Generated(Family.INDUSTRIAL, 60, 1), run(6, 1, 0), run(2, 1, 0));
    add(new Source.Generated(Family.INDUSTRIAL, 60, 2), NOTHING, run(3, 1, 0));
    IndustrialFigure figure = new IndustrialFigure(new Scale(List.of(60), 2, 10), readings);
    assertLines(figure.report(), "| 60 | 6 (1 of 2 solved) | 2.5 | 2.5 | 3.0x |");
    assertEquals("series,x,y\nSELF,60,2.5\nTuned,60,2.5\n", figure.csv());
  }

  @Test
  void theTargetIsMetOnlyByAMedianAboveIt() {
    Source source = new Source.Generated(Family.NARROW, 10_000, 1);
    FirstSolution first = new FirstSolution(new Scale(List.of(10_000), 1, 0), 3);
    add(source, run(16.6, 1, 9), run(1, 1, 9));
    assertLines(
        first.report(readings), "| 10,000 | 16.6 | 1 | 1 | 16.6x, target above 16.6x MISSED |");
    add(source, run(17, 1, 9), run(1, 1, 9));
    add(source, run(90, 1, 9), run(1, 1, 9));
    assertLines(first.report(readings), "| 10,000 | 17 | 1 | 1 | 17.0x, target above 16.6x met |");
  }

  @Test
  void table2StarsProofsAndShowsEmptyRuns() {
    ShopTable table = new ShopTable(Path.of("data"));
    for (Source source : table.sources()) {
      add(source, NOTHING, source.argument().endsWith("ft06") ? proof(55) : run(1, 1, 1_200));
    }
    assertLines(
        table.report(new Scale(List.of(), 1, 3), readings),
        "| la02 | 655 | none (764) | 1200 (733) | 1200 |",
        "| ft06 (mt06) | 55 | none (55) | 55\\* (55\\*) | 55\\* |");
  }

  @Test
  void table2RefusesWhatContradictsAPublishedOptimum() {
    ShopTable table = new ShopTable(Path.of("data"));
    for (Reading wrong : List.of(run(1, 1, 942), proof(944))) {
      Readings runs = new Readings();
      runs.add(Variant.FULL, table.sources().get(0), wrong);
      assertThrows(
          IllegalStateException.class, () -> table.report(new Scale(List.of(), 1, 3), runs));
    }
  }

  @Test
  void variantsMustAgreeOnTheFirstSolutionAndTheOptimum() {
    Source source = new Source.Generated(Family.NARROW, 10, 1);
    readings.add(Variant.FULL, source, proof(9));
    for (Reading wrong : List.of(new Reading(true, 1, 8, 1, 9, false), run(1, 1, 8), proof(10))) {
      assertThrows(IllegalStateException.class, () -> readings.add(Variant.SELF, source, wrong));
    }
  }
}
