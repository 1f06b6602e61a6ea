package dev.vicinity.cli.internal;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class BatchResumeTest extends BatchFixture {
  @Test
  void aKilledBatchResumesWithNothingLostHalfWrittenOrSolvedTwice() throws Exception {
    factories(16, 100);
    String[] options = {"--work-limit", "2000000", "--threads", "2"};
    Process process = process("-Xmx256m", options).start();
    try {
      while (!Files.isDirectory(out()) || snapshot().size() < 3) {
        assertTrue(process.isAlive());
        Thread.sleep(5);
      }
    } finally {
      process.destroyForcibly().waitFor();
    }
    Map<String, String> survivors = snapshot();
    assertTrue(survivors.size() < 16, "the batch ended before it was killed");
    for (String name : survivors.keySet()) {
      Run.of("check", in().resolve(name.replace(".json", "")), out().resolve(name)).expect(0);
    }
    Path draft = Files.writeString(out().resolve(".vicinity-1f.tmp"), "{\"status\":");
    assertEquals(
        survivors.size(), batch(String.join(" ", options), "--json").expect(0).number("/kept"));
    assertTrue(snapshot().entrySet().containsAll(survivors.entrySet()));
    assertEquals(16, snapshot().size());
    assertFalse(Files.exists(draft));
    List<String> resumed = rows();
    Files.move(out(), root.resolve("resumed"));
    batch(String.join(" ", options)).expect(0);
    assertEquals(rows(), resumed);
  }

  @Test
  void onlyWhatIsMissingDamagedOrChangedIsRedone() throws IOException {
    for (String name : List.of("a", "b", "c", "d", "e")) {
      table(name + ".csv", 1);
    }
    batch().expect(0);
    assertEquals(
        List.of(), rewritten("--threads 3 --time-limit 30.0 --seed 0 --lanes 8 --alpha 2"));
    FileTime before = Files.getLastModifiedTime(in().resolve("a.csv"));
    Files.setLastModifiedTime(table("a.csv", 2), before);
    table("e.csv", 1);
    Files.delete(out().resolve("b.csv.json"));
    String whole = Files.readString(out().resolve("c.csv.json"));
    Files.writeString(out().resolve("c.csv.json"), whole.substring(0, whole.length() - 2));
    Files.writeString(out().resolve("d.csv.json"), "");
    assertEquals(List.of("a.csv.json", "b.csv.json", "c.csv.json", "d.csv.json"), rewritten());
    assertEquals("a.csv,optimal,2,2", rows().get(0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--seed 1",
        "--lanes 16",
        "--time-limit 31",
        "--work-limit 9999",
        "--minimize none",
        "--minimize peak:crew",
        "--capacity crew=2",
        "--search smallest",
        "--condition fixed",
        "--alpha 3",
        "--filtering energy",
        "--decomposition global",
        "--format csv",
        "--unit days"
      })
  void anotherOptionOutdatesAnAnswer(String option) throws IOException {
    write("a.csv", "id,duration,crew\ncapacity,,1\na,1,1\n");
    batch().expect(0);
    assertEquals(List.of("a.csv.json"), rewritten(option));
    assertEquals(List.of(), rewritten(option));
  }

  @Test
  void everyOptionIsEitherRecordedOrKnownToChangeNoAnswer() {
    CommandLine parser =
        Main.parser(
            new Console(new StringWriter(), new PrintWriter(new StringWriter()), () -> 0), "batch");
    Set<String> options = new TreeSet<>();
    parser
        .getSubcommands()
        .get("batch")
        .getCommandSpec()
        .options()
        .forEach(option -> options.add(option.longestName()));
    assertEquals(
        "--alpha --bounds --calendar --capacity --condition --decomposition --filtering --format --help --json --lanes --minimize --output"
            + " --parallel-threshold --search --seed --threads --time-limit --unit --work-limit",
        String.join(" ", options),
        "see Recipe.spelling");
  }

  @Test
  void aChangedCalendarOutdatesAnAnswer() throws IOException {
    write("a.csv", "id,duration,crew\ncapacity,,1\na,1,1\n");
    for (int closed : new int[] {3, 5}) {
      batch("--calendar", write("c.csv", "resource,from,to,capacity\ncrew,0," + closed + ",0\n"))
          .expect(0);
      assertEquals(List.of("a.csv,optimal," + (closed + 1) + "," + (closed + 1)), rows());
    }
  }

  @Test
  void aMistypedOptionLosesNoAnswerButABrokenInputDoesNotKeepOne() throws IOException {
    table("a.csv", 1);
    batch().expect(0);
    assertEquals(List.of(), rewritten("--capacity crw=1"));
    assertEquals(List.of("a.csv,error,,"), rows());
    assertEquals(1, batch("--json").expect(0).number("/kept"));
    write("a.csv", "nonsense");
    batch().expect(2);
    assertEquals("error", answer("a.csv.json").get("/status"));
    table("a.csv", 4);
    batch().expect(0);
    assertEquals(List.of("a.csv,optimal,4,4"), rows());
  }

  @Test
  void aNewNamesakeTakesNoOtherFilesAnswer() throws IOException {
    table("z/x.csv", 1);
    batch().expect(0);
    table("a/x.csv", 2);
    assertEquals(List.of("a-x.csv.json"), rewritten());
    assertEquals(List.of("a/x.csv,optimal,2,2", "z/x.csv,optimal,1,1"), rows());
    Files.move(in().resolve("z"), in().resolve("moved"));
    Map<String, String> before = answer("x.csv.json");
    assertEquals(2, batch("--json").number("/kept"));
    assertEquals(List.of("a/x.csv,optimal,2,2", "moved/x.csv,optimal,1,1"), rows());
    before.putAll(
        Map.of("/batch/file", in() + "/moved/x.csv", "/batch/location", "../in/moved/x.csv"));
    assertEquals(before, answer("x.csv.json"));
    table("moved/x.csv", 9);
    assertEquals(List.of("x.csv.json"), rewritten());
  }

  @Test
  void aCopyOfAnInputThatIsStillThereGetsItsOwnAnswer() throws IOException {
    Run.of("batch", table("north/a.csv", 1), "--output", out()).expect(0);
    Map<String, String> north = snapshot();
    Run.of("batch", table("south/a.csv", 1), "--seed 1 --output", out()).expect(0);
    assertEquals(2, snapshot().size());
    assertTrue(snapshot().entrySet().containsAll(north.entrySet()));
  }

  @Test
  void aCalendarThatChangesMidwayGivesNoAnswer() throws IOException {
    write("a.csv", "id,duration,crew\ncapacity,,1\na,5,1\n");
    String closed = "resource,from,to,capacity\ncrew,0,10,0\n";
    Path calendar = write("c.csv", closed);
    BooleanSupplier edit =
        () -> {
          assertDoesNotThrow(() -> Files.writeString(calendar, closed.replace("10", "100")));
          return false;
        };
    Run run =
        Run.in(
            console -> console.interruptedBy(edit),
            "batch",
            in(),
            "--threads 1 --calendar",
            calendar,
            "--output",
            out());
    assertTrue(run.expect(2).err().contains("c.csv: it changed during the batch"), run.err());
    Files.writeString(calendar, closed);
    batch("--calendar", calendar).expect(0);
    assertEquals(List.of("a.csv,optimal,15,15"), rows());
  }

  @Test
  void anInterruptedInstanceIsSavedAndThenRedone() throws IOException {
    Random random = new Random(1);
    StringBuilder hard = new StringBuilder("id,duration,a,b,c\ncapacity,,20,20,20\n");
    for (int task = 0; task < 100; task++) {
      hard.append(task)
          .append(
              random.ints(4, 1, 15).mapToObj(value -> "," + value).collect(Collectors.joining()))
          .append('\n');
    }
    write("a.csv", hard.toString());
    table("b.csv", 1);
    AtomicInteger polls = new AtomicInteger();
    String options = "--threads 1 --work-limit 3000000";
    Run stopped =
        Run.in(
            console -> console.interruptedBy(() -> polls.incrementAndGet() > 50),
            "batch",
            in(),
            options,
            "--output",
            out());
    assertTrue(stopped.expect(4).out().contains("1 feasible, 1 not started"), stopped.out());
    assertEquals("false", answer("a.csv.json").get("/batch/complete"));
    assertEquals(List.of("a.csv.json", "b.csv.json"), rewritten(options));
    assertEquals("true", answer("a.csv.json").get("/batch/complete"));
    Map<String, String> complete = snapshot();
    polls.set(0);
    Run.in(
            console -> console.interruptedBy(() -> polls.incrementAndGet() > 50),
            "batch",
            in(),
            options,
            "--seed 1 --output",
            out())
        .expect(4);
    assertEquals(complete, snapshot());
  }

  @Test
  void aFolderOfALaterVersionOrInUseIsRefused() throws IOException {
    table("a.csv", 1);
    batch().expect(0);
    try (FileChannel lock =
        FileChannel.open(out().resolve(".vicinity-lock"), StandardOpenOption.WRITE)) {
      lock.lock();
      assertTrue(batch().expect(2).err().contains("another batch is writing here"));
    }
    Path answer = out().resolve("a.csv.json");
    Files.writeString(answer, Files.readString(answer).replace("\"version\":1", "\"version\":2"));
    assertTrue(batch().expect(2).err().contains("a later version"));
  }
}
