package dev.vicinity.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Solving bins, strips and graphs. In the texts here a slash stands for a line end. */
class PackTest {
  @TempDir Path folder;

  private Path file(String name, String lines) throws IOException {
    return Files.writeString(folder.resolve(name), lines.replace('/', '\n'));
  }

  /** The bins and the sheet are filled with no waste, and the graph holds an odd wheel. */
  @ParameterizedTest
  @CsvSource({"pallets.bpp,4", "sheet.strip,120", "exams.col,4"})
  void anExampleIsSolvedToItsOptimum(String name, int optimum) throws IOException {
    Run run = Run.of("solve", Run.example(name), "--json").expect(0);
    assertEquals("optimal", run.json().get("/status"));
    assertEquals(optimum, run.number("/objective"));
    assertEquals(optimum, Packings.check(Run.example(name), run.json()));
    assertEquals("", run.err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"pallets.bpp", "sheet.strip", "exams.col"})
  void withNoObjectiveAnyValidAnswerWillDo(String name) throws IOException {
    Map<String, String> json =
        Run.of("solve", Run.example(name), "--json --minimize none").expect(0).json();
    assertTrue(Packings.check(Run.example(name), json) > 0);
    assertEquals("feasible", json.get("/status"));
    assertEquals("null", json.get("/objective"));
    assertEquals("null", json.get("/bound"));
  }

  @ParameterizedTest
  @CsvSource({
    "a.bpp, 0/5, 0",
    "a.bpp, 2/0/0/0, 1",
    "a.bpp, 2/2147483646/2147483646/2147483646, 2",
    "a.col, p edge 0 0, 0",
    "a.col, p edge 3 0, 1",
    "a.strip, 0/5, 0",
    "a.strip, 3/5/5 2/0 3/5 0, 3",
    "a.strip, 2/2/1 2000000000/1 2000000000, 2000000000"
  })
  void emptyZeroAndHugeSizesAreSolved(String name, String lines, int optimum) throws IOException {
    Path file = file(name, lines);
    Run run = Run.of("solve", file, "--json --work-limit 1000000").expect(0);
    assertEquals(optimum, Packings.check(file, run.json()));
    assertEquals(optimum, run.number("/objective"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.bpp   | 1/5/3         | id  bin/1     1//optimal: bins 1 (                | id,bin/1,1/
          a.col   | p edge 1 0    | id  colour/1        1//optimal: colours 1 (       | id,colour/1,1/
          a.strip | 1/5/lid 5 7   | id   x  y/lid  0  0//optimal: height 7 (          | id,x,y/lid,0,0/
          """)
  void anAnswerHasATextFormAndACsvForm(String name, String lines, String text, String csv)
      throws IOException {
    String out = Run.of("solve", file(name, lines)).expect(0).out();
    assertTrue(out.startsWith(text.replace('/', '\n')), out);
    Path saved = folder.resolve("answer.csv");
    Run.of("solve", file(name, lines), "--output", saved).expect(0);
    assertEquals(csv.replace('/', '\n'), Files.readString(saved));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.bpp   | 3/5/5/6/1           | items | 2   | item 2 weighs 6, but a bin holds 5
          a.bpp   | 2/5/9/6             | items | 1   | item 1 weighs 9, but a bin holds 5; in all, 2 do not fit
          a.strip | 2/5/a 5 9/lid 6 1   | boxes | lid | box lid is 6 wide, but the strip is 5
          """)
  void whatFitsNowhereIsNamed(String name, String lines, String rows, String id, String message)
      throws IOException {
    Run run = Run.of("solve", file(name, lines), "--json").expect(3);
    assertEquals("infeasible", run.json().get("/status"));
    assertEquals(id, run.json().get("/conflict/tasks/0"));
    assertEquals(message, run.json().get("/conflict/message"));
    assertTrue(run.out().contains("\"" + rows + "\":[]"), run.out());
    assertTrue(Run.of("solve", file(name, lines)).expect(3).out().contains(message));
  }

  @Test
  void aStripTooHighToStateIsPastALimitRatherThanInfeasible() throws IOException {
    Run run = Run.of("solve", file("a.strip", "2/1/1 2000000000/1 2000000000")).expect(2);
    assertTrue(run.err().contains("past the limit of 2,147,483,646"), run.err());
  }

  @Test
  void aSelfLoopIsIgnoredWithANote() throws IOException {
    Run run = Run.of("solve", file("a.col", "p edge 2 2/e 1 2/e 2 2"), "--json").expect(0);
    assertEquals(2, run.number("/objective"));
    assertTrue(run.err().contains("a.col: ignored a self-loop on vertex 2"), run.err());
  }

  @ParameterizedTest
  @CsvSource({
    "solve --capacity R1=3, pallets.bpp, '--capacity is for tasks, but this file holds items'",
    "solve --minimize peak:R1, exams.col, 'peak:NAME is for tasks, but this file holds vertices'",
    "propagate, sheet.strip, 'propagate is for tasks, but this file holds boxes; use solve'"
  })
  void whatNeedsTasksIsRefused(String command, String name, String message) {
    Run run = Run.of(command, Run.example(name)).expect(2);
    assertTrue(run.err().contains(message), run.err());
    assertFalse(run.out().contains("id"), run.out());
  }

  @ParameterizedTest
  @CsvSource({
    "a.bpp, 2/5/3/3, /items/0/bin, /items/1/bin",
    "a.col, p edge 2 1/e 1 2, /vertices/0/colour, /vertices/1/colour",
    "a.strip, 2/5/5 2/5 3, /boxes/0/origin/1, /boxes/1/origin/1"
  })
  void theCheckerOfTheseTestsRefusesAClash(String name, String lines, String one, String other)
      throws IOException {
    Path file = file(name, lines);
    Map<String, String> json = new HashMap<>(Run.of("solve", file, "--json").expect(0).json());
    json.put(one, json.get(other));
    assertThrows(AssertionError.class, () -> Packings.check(file, json));
  }
}
