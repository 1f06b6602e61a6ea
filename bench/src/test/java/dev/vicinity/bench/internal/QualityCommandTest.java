package dev.vicinity.bench.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QualityCommandTest {
  @TempDir Path data;

  /** The file named five has the optimum 5, and the one named late has no schedule. */
  @BeforeEach
  void writeFiles() throws IOException {
    Path set = Files.createDirectories(data.resolve("rcpsp/j30"));
    Files.writeString(set.resolve("five"), "id,duration\na,5\n");
    Files.writeString(set.resolve("late"), "id,duration,deadline\na,5,4\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          five,4,4,   | --seconds 60      | 1 | five: the bound 5 is above the known 4
          five,low,5, | --seconds 60      | 1 | is not instance,lower,upper
          absent,5,5, | --seconds 60      | 1 | cannot read file:
          five,5,5,   | --seconds 0       | 2 | --seconds must be above 0
          five,5,5,   | --files 0         | 2 | --files must be above 0
          five,5,5,   | --without guesses | 2 | guesses
          """)
  void aFalseClaimOrBadInputFailsTheRun(String rows, String options, int status, String expected)
      throws IOException {
    String output = run(status, rows, options);
    assertTrue(output.contains(expected), output);
  }

  @Test
  void aRunGoesOnFromItsRecord() throws IOException {
    String rows = "five,5,5, late,,,infeasible";
    Path file = data.resolve("record.csv");
    String options = "--seconds 60 --record " + file;
    assertTrue(run(0, rows, options + " --files 1").contains("j30, 1 files"));
    Files.delete(data.resolve("rcpsp/j30/five"));
    Files.writeString(
        file,
        """
        cpsat8,j30,j30/five,60.0,6,4,false,5,4,false,0.5,63.0,OVERRAN
        cpsat8,j30,j30/late,60.0,,,true,,,true,,0.1,FINISHED
        cpsat2,j30,j30/late,60.0,,,true,,,true,,0.1,FINISHED""",
        StandardOpenOption.APPEND);
    String output = run(0, rows, options);
    assertTrue(output.contains("2 files, 60.0 s each: targets met, no worse"), output);
    assertTrue(output.contains("0.00% - 20.00% 0.10% met no worse"), output);
    assertTrue(output.contains("cpsat8 killed for overrunning on 1"), output);
    assertEquals(6, Files.readAllLines(file).size());
    assertTrue(run(1, "five,6,6,", options).contains("5 is below the lower bound 6"));
  }

  @Test
  void anotherLimitOrChoiceOfMethodsHasItsOwnRecords() throws IOException {
    Path file = data.resolve("record.csv");
    Files.writeString(file, "vicinity,j30,j30/five,60.0,6,4,false,6,4,false,0.5,60.0,FINISHED\n");
    String options = "--record " + file + " --seconds ";
    assertTrue(run(0, "five,5,5,", options + "60").contains("(recorded)"));
    assertFalse(run(0, "five,5,5,", options + "61").contains("(recorded)"));
    assertFalse(run(0, "five,5,5,", options + "60 --without tree,shop").contains("(recorded)"));
    assertTrue(run(0, "five,5,5,", options + "60 --without shop,tree").contains("(recorded)"));
  }

  @Test
  void aFileThatIsNoRecordIsLeftAlone() throws IOException {
    Path file = Files.writeString(data.resolve("notes"), "some notes");
    assertTrue(run(1, "five,5,5,", "--record " + file).contains("notes:1: not a recorded result"));
    assertEquals("some notes", Files.readString(file));
  }

  private String run(int status, String rows, String options) throws IOException {
    Files.writeString(
        data.resolve("rcpsp/bounds.csv"),
        "instance,lower,upper,note\nj60/other,1,1,\nj30/" + rows.replace(" ", "\nj30/"));
    List<String> arguments = new ArrayList<>(List.of("quality", "--data", data.toString()));
    arguments.addAll(List.of(("--sets j30 --entrants vicinity " + options).split(" ")));
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output, true);
    int actual =
        Bench.commandLine().setOut(writer).setErr(writer).execute(arguments.toArray(String[]::new));
    assertEquals(status, actual, output.toString());
    return output.toString().replaceAll(" +", " ");
  }
}
