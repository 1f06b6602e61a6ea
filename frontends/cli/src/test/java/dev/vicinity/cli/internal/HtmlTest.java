package dev.vicinity.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HtmlTest {
  private static final String TABLE = "id,duration,crew\ncapacity,,2\ndig,4,2\npour,3,1\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "solve, --seed 0, 0",
    "solve, --capacity crew=1, 3",
    "solve, --work-limit 0, 4",
    "propagate, --threads 1, 0",
    "propagate, --capacity crew=1, 3"
  })
  void everyResultGetsAWholePageAndPrintsAsBefore(String command, String option, int status)
      throws IOException {
    Path page = folder.resolve("plan.html");
    Run run = Run.of(command, problem(), option, "--json --html", page).expect(status);
    assertEquals(Run.of(command, problem(), option, "--json").column("id"), run.column("id"));
    String html = Files.readString(page);
    assertTrue(html.contains("tasks.csv") && html.strip().endsWith("</html>"));
  }

  @Test
  void thePageNeverReplacesAnInputOrTheAnswer() throws IOException {
    Path problem = problem();
    Path earlier = Files.writeString(folder.resolve("earlier.csv"), "id,start\n");
    refused("is the input", "solve", problem, "--html", folder.resolve("./tasks.csv"));
    refused("is --start-from", "solve", problem, "--start-from", earlier, "--html", earlier);
    refused("is the input", "solve", problem, "--calendar", earlier, "--html", earlier);
    refused("is the input", "propagate", problem, "--calendar", earlier, "--output", earlier);
    Path answer = folder.resolve("new.json");
    refused("--output too", "solve", problem, "--output", answer, "--html", answer);
    assertEquals(TABLE, Files.readString(problem));
    assertEquals("id,start\n", Files.readString(earlier));
    assertFalse(Files.exists(answer));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkToAnAnswerThatIsYetToBeWrittenIsRefused() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link.html"), Path.of("new.json"));
    Path answer = folder.resolve("./new.json");
    refused("--output too", "solve", problem(), "--output", answer, "--html", link);
  }

  @Test
  void anUnwritablePathIsReportedBeforeTheInputIsRead() {
    Path page = folder.resolve("absent/plan.html");
    refused("its folder does not exist", "propagate", folder.resolve("no.csv"), "--html", page);
  }

  @Test
  void aPageThatCannotBeWrittenInTheEndLosesNoAnswer() throws IOException {
    Path doomed = Files.createDirectory(folder.resolve("doomed"));
    BooleanSupplier removesTheFolder =
        () -> {
          try {
            Files.deleteIfExists(doomed);
            return false;
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        };
    Path answer = folder.resolve("plan.csv");
    Run run =
        Run.in(
            console -> console.interruptedBy(removesTheFolder),
            "solve",
            problem(),
            "--json --output",
            answer,
            "--html",
            doomed.resolve("plan.html"));
    assertTrue(run.expect(2).err().contains("plan.html: cannot be written"), run.err());
    assertEquals(7, run.number("/objective"));
    Run.of("check", problem(), answer).expect(0);
  }

  private static void refused(String cause, Object... args) {
    Run run = Run.of(args).expect(2);
    assertTrue(run.err().contains(cause), run.err());
    assertEquals("", run.out());
  }

  private Path problem() throws IOException {
    return Files.writeString(folder.resolve("tasks.csv"), TABLE);
  }
}
