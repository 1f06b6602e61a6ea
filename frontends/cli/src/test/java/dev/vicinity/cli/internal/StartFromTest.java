package dev.vicinity.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StartFromTest {
  private static final String TABLE =
      "id,duration,start,crew\ncapacity,,,1\na,4,soon,1\n\"b, \"\"c\"\"\",3,,1\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "house.csv, makespan",
    "depot.csv, peak:kW",
    "casting.sch, makespan",
    "workshop.jobshop, makespan",
    "pallets.bpp, makespan",
    "sheet.strip, makespan",
    "exams.col, makespan"
  })
  void aValidAnswerComesBackWithNoTimeOrWorkToSolve(String example, String goal)
      throws IOException {
    Path file = Run.example(example);
    Path csv = folder.resolve("first.csv");
    Path json = folder.resolve("first.json");
    Path again = folder.resolve("again.csv");
    Run first =
        Run.of("solve", file, "--minimize", goal, "--work-limit 50000 --json --output", csv);
    Files.writeString(json, first.expect(0).out());
    for (Path answer : List.of(csv, json)) {
      for (String limit : List.of("--time-limit 1", "--work-limit 0")) {
        Run run =
            Run.after(
                5_000,
                "solve",
                file,
                "--minimize",
                goal,
                limit,
                "--json --start-from",
                answer,
                "--output",
                again);
        assertEquals(first.err(), run.expect(0).err());
        assertEquals(first.number("/objective"), run.number("/objective"));
        assertEquals(Files.readString(csv), Files.readString(again));
      }
    }
  }

  @Test
  void aPoorAnswerIsImprovedInPlace() throws IOException {
    Path answer = file("answer.csv", "id,start\na,50\n\"b, \"\"c\"\"\",20\n");
    Run.of("solve", file("a.csv", TABLE), "--start-from", answer, "--output", answer).expect(0);
    assertEquals(7, solve(Files.readString(answer), "--work-limit 0").number("/objective"));
  }

  @ParameterizedTest
  @CsvSource({"--work-limit 0, 4", "--capacity crew=0, 3"})
  void aRunWithNoAnswerDoesNotReplaceTheOneItStartedFrom(String option, int status)
      throws IOException {
    String earlier = "{\"tasks\": [{\"id\": \"a\", \"start\": -1}]}";
    Path answer = file("answer.json", earlier);
    Run run =
        Run.of("solve", file("a.csv", TABLE), option, "--start-from", answer, "--output", answer);
    assertTrue(run.expect(status).err().contains("left as it was"), run.err());
    assertEquals(earlier, Files.readString(answer));
  }

  @Test
  void rowsAreMatchedByIdAndUnknownOnesAreNotedOnce() throws IOException {
    String json =
        """
        {"conflict": {"tasks": [1]}, "tasks": [{"start": 9, "id": "b, \\"c\\"", "more": [{}]},
         {"id": 7, "start": 0}, {"id": "gone", "start": 0}, {"id": "a", "start": 2.0}]}
        """;
    Run run = solve(json, "--work-limit 0").expect(0);
    assertEquals(List.of("2", "9"), run.column("start"));
    assertEquals(
        List.of("ignored 2 ids that the problem does not have, the first '7'"), notes(run));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\"b, \"\"c\"\"\";", "\"b, \"\"c\"\"\";1", "\"b, \"\"c\"\"\";-9"})
  void aMissingOrClashingStartIsRepairedWithANote(String row) throws IOException {
    Run run = solve("ID;Start\na;0\n" + row, "--minimize none").expect(0);
    int[] starts = run.numbers("start");
    assertTrue(starts[0] + 4 <= starts[1] || (starts[1] >= 0 && starts[1] + 3 <= starts[0]));
    assertTrue(notes(run).get(0).endsWith("was repaired"), run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          pallets.bpp | {"items": [{"id": "1", "bin": 99}, {"id": "2", "bin": 1}]}
          exams.col   | {"vertices": [{"id": "1", "colour": 1}, {"id": "2", "colour": null}]}
          """)
  void aPartOfALabellingIsRepaired(String example, String json) throws IOException {
    Path file = Run.example(example);
    Run run = Run.of("solve", file, "--json --start-from", file("answer", json)).expect(0);
    assertEquals(Run.of("solve", file, "--json").number("/objective"), run.number("/objective"));
    assertTrue(notes(run).get(0).endsWith("was repaired"), run.err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"{\"status\": \"unknown\", \"tasks\": []}", "id,start\n"})
  void anAnswerWithNoRowsIsNotedAndTheSolveStartsAfresh(String text) throws IOException {
    Run run = solve(text, "--seed 0").expect(0);
    assertEquals(7, run.number("/objective"));
    assertEquals(List.of("it places none of the problem's tasks; starting afresh"), notes(run));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          id,bin/a,1                                    | 1 | columns id and start
          id,start/a,1/a,2                              | 3 | 'a' is there twice
          id,start/,1                                   | 2 | has no id
          id,start/a,1.5                                | 2 | start of 'a': '1.5' is not a whole
          id,start,end/a,1                              | 2 | cut off
          []                                            | 1 | expected a result with an array 'tasks'
          {"tasks": 3}                                  | 1 | expected a result with an array 'tasks'
          {"items": []}                                 | 1 | but this one has 'items'
          {"tasks": [3]}                                | 1 | expected an object
          {"tasks": [{"start": 1}]}                     | 1 | has no id
          {"tasks": [/{"id": "a", "earliestStart": 1}]} | 2 | 'a' has no 'start'
          {"tasks": [{"id": "a", "start": [1]}]}        | 1 | must be a single value
          {"tasks": [{"id": "a", "start": 3000000000}]} | 1 | limit of 2,147,483,646
          {"tasks": []}/{}                              | 2 | more text after the result
          {"tasks": [}                                  | 1 | damaged or cut off
          """)
  void anUnreadableAnswerIsRefusedWithItsLineAndCause(String text, int line, String cause)
      throws IOException {
    Run run = solve(text.replace('/', '\n'), "--seed 0").expect(2);
    assertTrue(run.err().contains(folder.resolve("answer") + ":" + line + ": "), run.err());
    assertTrue(run.err().contains(cause), run.err());
    assertEquals("", run.out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"3", "[]", "[1]", "[1, 2, 3]"})
  void anOriginNeedsTwoCoordinates(String origin) throws IOException {
    Path answer = file("answer", "{\"boxes\": [{\"id\": \"1\", \"origin\": " + origin + "}]}");
    Run run = Run.of("solve", file("a.strip", "1\n5\n2 2\n"), "--start-from", answer).expect(2);
    assertTrue(run.err().contains("'origin' must be an array [x, y]"), run.err());
  }

  @Test
  void anAnswerThatIsAbsentTooDeepOrCutAnywhereIsRefused() throws IOException {
    Run absent = Run.of("solve", file("a.csv", TABLE), "--start-from", folder.resolve("absent"));
    assertTrue(absent.expect(2).err().contains("absent: no such file"), absent.err());
    String deep = solve("{\"a\":" + "[".repeat(5_000), "--seed 0").expect(2).err();
    assertTrue(deep.contains("1,000 levels"), deep);
    String whole = "{\"tasks\":[{\"id\":\"a\",\"start\":10}],\"b\":{}}";
    for (int length = 0; length < whole.length(); length++) {
      solve(whole.substring(0, length), "--seed 0").expect(2);
    }
  }

  private Run solve(String answer, String options) throws IOException {
    return Run.of(
        "solve", file("a.csv", TABLE), options, "--json --start-from", file("answer", answer));
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private List<String> notes(Run run) {
    String prefix = "vicinity: " + folder.resolve("answer") + ": ";
    return run.err()
        .lines()
        .filter(line -> line.startsWith(prefix))
        .map(line -> line.substring(prefix.length()))
        .toList();
  }
}
