package dev.vicinity.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckTest {
  private static final long SEED = 7;
  private static final String TABLE =
      "id,duration,release,deadline,predecessors,crew\ncapacity,,,,,3\n"
          + "1,2,,,,2\n2,3,,8,1,2\n3,2,1,,,2\n4,0,,,3,9\n";

  @TempDir Path folder;

  @Test
  void whatSolveSavesIsValid() {
    for (String name :
        List.of(
            "house.csv",
            "casting.sch",
            "workshop.jobshop",
            "pallets.bpp",
            "sheet.strip",
            "exams.col",
            "depot.csv")) {
      String goal = name.equals("depot.csv") ? "--minimize peak:kW" : "--minimize makespan";
      for (Path answer : List.of(folder.resolve("a.json"), folder.resolve("a.csv"))) {
        Run solved =
            Run.of("solve", Run.example(name), goal, "--work-limit 20000 --json --output", answer);
        String out = Run.of("check", Run.example(name), answer, goal).expect(0).out();
        assertTrue(out.endsWith(" " + solved.expect(0).number("/objective") + "\n"), out);
      }
    }
  }

  @Test
  void corruptedAnswersAgreeWithPlainPredicates() throws IOException {
    corrupt(
        write("p.csv", TABLE),
        "id,start",
        new int[] {0, 2, 5, 8},
        s ->
            s[0] >= 0
                && s[1] >= s[0] + 2
                && s[1] + 3 <= 8
                && s[2] >= 1
                && s[3] >= s[2] + 2
                && apart(s[0], 2, s[2], 2)
                && apart(s[1], 3, s[2], 2));
    corrupt(
        write("p.bpp", "3\n10\n6\n5\n4\n"),
        "id,bin",
        new int[] {1, 2, 1},
        b -> within(1, 3, b) && b[0] != b[1]);
    corrupt(
        write("p.col", "p edge 3 2\ne 1 2\ne 2 3\n"),
        "id,colour",
        new int[] {1, 2, 1},
        c -> within(1, 3, c) && c[0] != c[1] && c[1] != c[2]);
    corrupt(
        write("p.strip", "3\n5\n1 2 2\n2 2 3\n3 3 1\n"),
        "id,x,y",
        new int[] {0, 0, 2, 0, 1, 3},
        o ->
            within(0, 99, o)
                && o[0] <= 3
                && o[2] <= 3
                && o[4] <= 2
                && (apart(o[0], 2, o[2], 2) || apart(o[1], 2, o[3], 3))
                && (apart(o[0], 2, o[4], 3) || apart(o[1], 2, o[5], 1))
                && (apart(o[2], 2, o[4], 3) || apart(o[3], 3, o[5], 1)));
  }

  @Test
  void violationsAreInTheUsersWords() throws IOException {
    Path answer = write("a.csv", "id,start,end\n1,5,7\n2,6,10\n3,0,\n1,0,2\nx,0,0\n");
    assertEquals(
        List.of(
            "'1' is there more than once",
            "'x' is not one of the problem's tasks",
            "'4' is missing",
            "'2' is said to end at 10, but it starts at 6 and lasts 3",
            "'2' ends at 9, after its deadline at 8",
            "'3' starts at 0, before its release at 1",
            "'2' starts at 6, before '1' ends at 7",
            "crew: from 6 to 7 the load is 4, but the capacity is 3 ('1', '2')",
            "invalid: 8 violations"),
        Run.of("check", write("p.csv", TABLE), answer).expect(3).out().lines().toList());
    Path shop = write("p.jobshop", "2 1\n0 2\n0 3\n");
    String out =
        Run.of("check", shop, write("a.csv", "id,start\nJ1.1,0\nJ2.1,1\n")).expect(3).out();
    assertTrue(out.startsWith("M0: from 1 to 2 the load is 2"), out);
    Run.of("check", shop, answer, "--capacity M0=2").expect(0);
  }

  @Test
  void aWrongObjectiveCountsAndBadInputDoesNot() throws IOException {
    Path problem = write("p.csv", "id,duration\na,2\n");
    Path answer = write("a.json", "{\"objective\":2,\"tasks\":[{\"id\":\"a\",\"start\":1}]}");
    assertTrue(Run.of("check", problem, answer).expect(3).out().contains("has makespan 3"));
    Run.of("check", problem, answer, "--minimize none").expect(0);
    Run.of("check", problem, write("a.csv", "id,start\na,2147483646\n")).expect(3);
    Run.of("check", problem, write("a.csv", "id,start\na,\n")).expect(3);
    Run.of("check", problem, write("a.csv", "id,start\na,soon\n")).expect(2);
    Run.of("check", problem, write("a.json", "{\"tasks\":[")).expect(2);
    Run.of("check", problem, folder.resolve("absent.csv")).expect(2);
  }

  @Test
  void aLongListIsCapped() throws IOException {
    Path answer = write("a.csv", "id,start\n" + "a,0\n".repeat(81));
    String out = Run.of("check", write("p.csv", "id,duration\na,2\n"), answer).expect(3).out();
    assertEquals(List.of("and 30 more", "invalid: 80 violations"), out.lines().skip(50).toList());
  }

  @Test
  void idsThatLookLikeFormulasStayTextAndReadBack() throws IOException {
    String rows = "=1+1,1\n+x,2\n-x,3\n@x,4\n'@x,5\n";
    Path problem = write("p.csv", "id,duration\n" + rows);
    Path saved = folder.resolve("saved.csv");
    Run.of("solve", problem, "--output", saved).expect(0);
    assertEquals(
        List.of("'=1+1,0,1", "'+x,0,2", "'-x,0,3", "''@x,0,4", "'@x,0,5"),
        Files.readAllLines(saved).subList(1, 6));
    Path unmarked = write("unmarked.csv", "id,end,start\n" + rows.replace("\n", ",0\n"));
    for (Path answer : List.of(saved, unmarked)) {
      Run.of("check", problem, answer).expect(0);
      Run again = Run.of("solve", problem, "--json --work-limit 0 --start-from", answer).expect(0);
      assertEquals(List.of("=1+1", "+x", "-x", "@x", "'@x"), again.column("id"));
      assertEquals("", again.err());
    }
  }

  private void corrupt(Path problem, String header, int[] valid, Predicate<int[]> holds)
      throws IOException {
    Random random = new Random(SEED);
    int fields = header.length() - header.replace(",", "").length();
    int accepted = 0;
    for (int trial = 0; trial < 100; trial++) {
      int[] values = valid.clone();
      for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
        values[random.nextInt(values.length)] += random.nextInt(7) - 3;
      }
      StringBuilder text = new StringBuilder(header);
      for (int i = 0; i < values.length; i++) {
        text.append(i % fields == 0 ? "\n" + (i / fields + 1) : "").append(',').append(values[i]);
      }
      Run run = Run.of("check", problem, write("a.csv", text + "\n"));
      String context = "seed " + SEED + "\n" + text + "\n" + run;
      assertEquals(holds.test(values) ? 0 : 3, run.status(), context);
      assertFalse(run.out().matches("(?s).*(not hold|its range|too soon|overloaded).*"), context);
      accepted += run.status() == 0 ? 1 : 0;
    }
    assertTrue(accepted > 0 && accepted < 100, "seed " + SEED);
  }

  private static boolean apart(int start, int length, int otherStart, int otherLength) {
    return start + length <= otherStart || otherStart + otherLength <= start;
  }

  private static boolean within(int min, int max, int[] values) {
    return Arrays.stream(values).allMatch(value -> min <= value && value <= max);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
