package dev.vicinity.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.formats.internal.batch.Row;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class BatchCommandTest extends BatchFixture {
  @Test
  void eachAnswerIsWhatSolveGivesOnAnyNumberOfThreads() throws IOException {
    factories(3, 60);
    for (String name :
        List.of(
            "house.csv",
            "pallets.bpp",
            "exams.col",
            "sheet.strip",
            "workshop.jobshop",
            "casting.sch")) {
      Files.copy(Run.example(name), in().resolve(name));
    }
    for (int threads = 1; threads <= 3; threads++) {
      Path folder = root.resolve("out" + threads);
      Run.of(
              "batch",
              in(),
              "--work-limit 300000 --seed 4 --lanes 20 --threads",
              threads,
              "--output",
              folder)
          .expect(0);
      for (String name : in().toFile().list()) {
        Path saved = folder.resolve(name + ".json");
        Run alone =
            Run.of(
                "solve",
                in().resolve(name),
                "--work-limit 300000 --seed 4 --lanes 20 --threads 1 --json");
        assertEquals(essence(alone.out()), essence(Files.readString(saved)), name);
        Run.of("check", in().resolve(name), saved).expect(0);
      }
    }
  }

  @Test
  void aBadFileIsAnErrorRowAndTheRestGoesOn() throws IOException {
    table("c.csv", 3);
    write("b.csv", "id,duration\nx,1.5\n");
    write("a.csv", "id,duration,deadline\nx,5,4\n");
    Run run = batch(in().resolve("absent.csv")).expect(2);
    assertEquals(
        List.of("a.csv,infeasible,,", "absent.csv,error,,", "b.csv,error,,", "c.csv,optimal,3,3"),
        rows());
    assertEquals("file,status,objective,bound,seconds,message", lines().get(0));
    assertTrue(lines().get(1).contains("its deadline 4"), lines().get(1));
    assertTrue(lines().get(3).contains("b.csv:2: column 'duration'"), lines().get(3));
    assertEquals("error", answer("b.csv.json").get("/status"));
    assertTrue(run.out().contains("1 optimal, 1 infeasible, 2 error"), run.out());
    assertTrue(run.err().contains("absent.csv: no such file"), run.err());
    assertFalse(run.err().contains("\tat ") || run.err().contains("\033"), run.err());
  }

  @Test
  void filesOfOneNameDoNotCollide() throws IOException {
    List<String> names =
        List.of("a/x.csv", "b/X.csv", "b/a/x.csv", "a-x.csv", "n".repeat(250) + ".csv");
    for (int i = 0; i < names.size(); i++) {
      table(names.get(i), i + 1);
    }
    batch(in().resolve("a/../a/x.csv")).expect(0);
    Map<String, String> found = new TreeMap<>();
    for (String name : snapshot().keySet()) {
      found.put(answer(name).get("/objective"), answer(name).get("/batch/location"));
    }
    assertEquals(names.stream().map(name -> "../in/" + name).toList(), List.copyOf(found.values()));
    assertEquals(names.size(), rows().size());
  }

  @Test
  void aNameLikeAFormulaStaysText() throws IOException {
    table("=1+1.csv", 1);
    table("-1", 2);
    table("007", 3);
    ProcessBuilder batch =
        Run.jvm("-Xmx128m", "batch", "--output", out(), "--", "=1+1.csv", "-1", "007");
    Run.ofProcess(batch.directory(in().toFile()), root).expect(0);
    assertEquals(List.of("'-1,optimal,2,2", "'007,optimal,3,3", "'=1+1.csv,optimal,1,1"), rows());
  }

  @Test
  void aFolderYieldsItsInstancesAndNothingElse() throws IOException {
    table("deep/er/a.txt", 1);
    table(".hidden/b.csv", 1);
    write("README.md", "words");
    Files.createSymbolicLink(in().resolve("deep/loop"), in());
    for (int run = 0; run < 2; run++) {
      Run batch = Run.of("batch", in(), "--json --output", in()).expect(0);
      assertEquals(1, batch.number("/files"));
      assertEquals(run, batch.number("/kept"));
      assertTrue(batch.err().contains("README.md; name such a file"), batch.err());
    }
  }

  @Test
  void nothingThatABatchDidNotWriteIsReplaced() throws IOException {
    table("a.csv", 1);
    Files.createDirectory(out());
    Path foreign = Files.writeString(out().resolve("a.csv.json"), "{\"mine\": 1}");
    Path table = Files.writeString(out().resolve("results.csv"), "id,duration\nq,1\n");
    assertTrue(batch().expect(2).err().contains("results.csv: no batch wrote this"));
    Files.delete(table);
    Path notes = Files.writeString(out().resolve("in-a.csv.json"), "// mine");
    batch().expect(0);
    assertEquals("{\"mine\": 1}", Files.readString(foreign));
    assertEquals("// mine", Files.readString(notes));
    assertEquals("1", answer("in-a.csv~2.json").get("/objective"));
  }

  @Test
  void badUsageIsRefusedBeforeAnythingIsWritten() throws IOException {
    Files.createDirectory(in());
    assertTrue(batch().expect(2).err().contains("no files to solve"));
    Path file = table("a.csv", 1);
    assertTrue(batch("--threads 0").expect(2).err().contains("threads must be"));
    assertTrue(batch("--calendar absent.csv").expect(2).err().contains("absent.csv: no such file"));
    assertTrue(batch("--bounds", file).expect(2).err().contains("no files to solve"));
    assertFalse(Files.exists(out()));
    assertTrue(
        Run.of("batch", file, "--output", file).expect(2).err().contains("a file is in the way"));
  }

  @Test
  void gapsAreToTheKnownValues() throws IOException {
    table("set/a.csv", 11);
    table("set/b.csv", 9);
    table("other/a.csv", 5);
    table("c.csv", 7);
    Path bounds =
        write("known.csv", "instance,lower,upper\nset/a.csv,8,10\nelsewhere/b.csv,10,12\nc,7,7\n");
    Run run = batch("--bounds", bounds).expect(0);
    assertEquals(
        List.of("lower,upper,gap", "7,7,0.00", ",,", "8,10,10.00", "10,12,-25.00"),
        lines().stream().map(line -> line.split(",", 7)[6]).toList());
    assertTrue(
        run.out().contains("mean gap -5.00% on 3 with a known value: 1 better, 1 equal, 1 worse"),
        run.out());
    assertTrue(
        run.err().contains("set/a.csv: the bound 11 is above the known value 10"), run.err());
    assertTrue(
        run.err().contains("b.csv: the objective 9 is below the known lower bound 10"), run.err());
    Files.writeString(bounds, "instance,upper\nc.csv,7\n");
    table("deep/c.csv", 70);
    table("twin/c.csv", 7);
    assertTrue(batch("--bounds", bounds).out().contains("mean gap 0.00% on 2 "));
    Files.writeString(bounds, "instance,upper\nc,many\n");
    assertTrue(
        batch("--bounds", bounds).expect(2).err().contains("known.csv:2: column 'upper': 'many'"));
  }

  @Test
  void theTimeLimitIsEachInstancesOwnAndHoldsWhileReading() throws IOException {
    table("small.csv", 2);
    assertTrue(
        Run.after(3_600_000, "batch", in(), "--output", out())
            .expect(0)
            .out()
            .contains("1 optimal"));
    write("large.csv", Run.of("generate wide --tasks 200000").out());
    write("bad.csv", "id,duration\nx,?\n");
    batch("--time-limit 0").expect(2);
    assertTrue(
        lines().get(2).matches("large.csv,unknown,.*stopped before the file had been read"),
        lines().get(2));
  }

  @Test
  void theTableCatchesUpWithNoFurtherRow() throws Exception {
    CompletableFuture<List<Row>> written = new CompletableFuture<>();
    Console console = new Console(new StringWriter(), new PrintWriter(new StringWriter()), () -> 0);
    Scoreboard board =
        new Scoreboard(
            console,
            2,
            List.of(),
            rows -> {
              if (!rows.isEmpty()) {
                written.complete(rows);
              }
            });
    board.write();
    Row row = Row.ofError("a", 0, "a: broken");
    board.add(new Solved.Receipt(row, ""));
    assertEquals(List.of(row), written.get(1, TimeUnit.MINUTES));
  }

  @Test
  void theBarShowsWhatIsDoneAndWhatFailed() {
    Console console =
        new Console(new StringWriter(), new PrintWriter(new StringWriter()), () -> 7_900);
    Scoreboard board = new Scoreboard(console, 4, List.of(), rows -> {});
    board.add(new Solved.Receipt(Row.ofError("a", 0, "a: broken"), "trace"));
    assertEquals("[######------------------] 1/4  7 s  errors 1", board.get());
    assertEquals(1, board.exitStatus());
  }

  private static Map<String, String> essence(String json) {
    Map<String, String> fields = new Run(0, json, "").json();
    fields.keySet().removeIf(field -> field.matches("/batch/.*|.*Seconds|.*parallelWaves"));
    return fields;
  }
}
