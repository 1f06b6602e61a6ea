package dev.vicinity.spark.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the job in local mode, on loopback and with no UI, against the command line's answers. */
class SparkBatchTest {
  private static final String LIMIT = "--work-limit=300000";

  @TempDir Path root;
  private Path in;

  @BeforeAll
  static void configureSpark() {
    System.setProperty("spark.master", "local[2]");
    System.setProperty("spark.ui.enabled", "false");
    System.setProperty("spark.driver.host", "127.0.0.1");
    System.setProperty("spark.driver.bindAddress", "127.0.0.1");
    System.setProperty("spark.hadoop.fs.remote.impl", RemoteFileSystem.class.getName());
    System.setProperty("spark.hadoop.fs.objects.impl", ObjectStore.class.getName());
    System.setProperty("spark.hadoop.fs.lossy.impl", LossyFileSystem.class.getName());
  }

  @BeforeEach
  void writeInstances() throws IOException {
    in = Files.createDirectory(root.resolve("in put"));
    for (int seed = 0; seed < 3; seed++) {
      Random random = new Random(seed);
      StringBuilder table = new StringBuilder("id,duration,a,b,c\ncapacity,,20,20,20\n");
      for (int task = 0; task < 60; task++) {
        table
            .append(task)
            .append(
                random.ints(4, 1, 15).mapToObj(value -> "," + value).collect(Collectors.joining()))
            .append('\n');
      }
      Files.writeString(Files.createDirectory(in.resolve("set" + seed)).resolve("p.csv"), table);
    }
  }

  @Test
  void sparkGivesTheAnswersOfOneThreadAndOfTwo() throws Exception {
    Files.writeString(in.resolve("bad: 50%.csv"), "id,duration\na,x\n");
    Files.copy(
        Path.of(System.getProperty("vicinity.root"), "examples/pallets.bpp"),
        in.resolve("pallets.bpp"));
    assertEquals(
        2, SparkBatch.run("batch", in.toString(), LIMIT, "--output=" + root.resolve("spark")));
    Map<String, String> expected = essence("spark");
    assertEquals(6, expected.size());
    assertTrue(expected.get("results.csv").contains("bad: 50%.csv:2: column 'duration'"));
    for (String threads : List.of("1", "2")) {
      assertEquals(2, local(threads, in.toString(), LIMIT, "--threads=" + threads));
      assertEquals(expected, essence(threads));
    }
    Path answer = root.resolve("1/set0-p.csv.json");
    FileTime written = Files.getLastModifiedTime(answer);
    SparkBatch.run(in.toString(), LIMIT, "--output=" + root.resolve("1"));
    assertEquals(written, Files.getLastModifiedTime(answer));
  }

  @ParameterizedTest
  @ValueSource(strings = {"remote://store", "objects://store"})
  void everyPathMayBeOnAnotherFileSystemAndOnlyWhatChangedIsRedone(String system)
      throws IOException {
    String remote = system + root;
    Files.writeString(root.resolve("closed.csv"), "resource,from,to,capacity\n*,0,1000,0\n");
    Files.writeString(root.resolve("bounds.csv"), "instance,upper\nin put/set1/p.csv,500\n");
    String[] args = {
      remote + "/in put",
      LIMIT,
      "--output",
      remote + "/out",
      "--calendar",
      remote + "/closed.csv",
      "--bounds",
      remote + "/bounds.csv"
    };
    assertEquals(0, SparkBatch.run(args));
    Path kept = root.resolve("out/set0-p.csv.json");
    FileTime written = Files.getLastModifiedTime(kept);
    Files.writeString(in.resolve("set1/p.csv"), "id,duration,a\ncapacity,,1\nx,5,1\n");
    assertEquals(0, SparkBatch.run(args));
    assertEquals(written, Files.getLastModifiedTime(kept));
    String row = Files.readAllLines(root.resolve("out/results.csv")).get(2);
    assertTrue(row.matches(system + ".*/set1/p.csv,optimal,1005,1005,.*,,,500,101.00"), row);
    assertEquals(4, root.resolve("out").toFile().list().length);
  }

  @Test
  void manySeedsKeepTheBestAndNameIt() throws Exception {
    String file = in.resolve("set0/p.csv").toString();
    assertEquals(
        0,
        SparkBatch.run(
            file,
            LIMIT,
            "--lanes=12",
            "--seed=10",
            "--seeds=4",
            "--output=" + root.resolve("best")));
    TreeMap<Integer, String> byObjective = new TreeMap<>();
    for (int seed = 10; seed < 14; seed++) {
      assertEquals(0, local("seed" + seed, file, LIMIT, "--lanes=12", "--seed=" + seed));
      String json = essence("seed" + seed).get("p.csv.json");
      byObjective.putIfAbsent(Integer.valueOf(json.split("[:,]")[3]), json);
    }
    assertTrue(byObjective.size() > 1, "the seeds must differ for this to test anything");
    assertEquals(
        withoutOptions(byObjective.firstEntry().getValue()),
        withoutOptions(essence("best").get("p.csv.json")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--seeds=1", "--seeds=2"})
  void aClusterMayDefaultToKryo(String seeds) {
    String kryo = "org.apache.spark.serializer.KryoSerializer";
    String file = in.resolve("set0/p.csv").toString();
    assertEquals(
        0,
        runWith("spark.serializer", kryo, file, LIMIT, seeds, "--output=" + root.resolve("out")));
  }

  @Test
  void theDriverGetsNoAnswerOfAnySeed() throws IOException {
    Path file =
        Files.writeString(
            root.resolve("long.csv"),
            IntStream.range(0, 3000)
                .mapToObj(task -> "task " + task + ",1\n")
                .collect(Collectors.joining("", "id,duration\n", "")));
    assertEquals(
        0,
        runWith(
            "spark.driver.maxResultSize",
            "50k",
            file.toString(),
            LIMIT,
            "--seeds=3",
            "--output=" + root.resolve("out")));
    assertTrue(Files.size(root.resolve("out/long.csv.json")) > 50 << 10);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRetryLeavesAFinishedAnswerAlone(boolean inputIsGone) throws IOException {
    Path file = in.resolve("set0/p.csv");
    Path answer = root.resolve("out/p.csv.json");
    List<String> saved = new CopyOnWriteArrayList<>();
    LossyFileSystem.afterAnswer =
        () -> {
          saved.add(Files.readString(answer));
          if (inputIsGone) {
            Files.deleteIfExists(file);
          }
          return saved.size() == 1;
        };
    RemoteFileSystem.DELETED.clear();
    int status =
        runWith(
            "spark.master",
            "local[2,2]",
            file.toString(),
            LIMIT,
            "--output=lossy://store" + root.resolve("out"));
    assertEquals(List.of(Files.readString(answer)), saved);
    assertFalse(RemoteFileSystem.DELETED.contains("p.csv.json"));
    assertEquals(inputIsGone ? 2 : 0, status);
  }

  @Test
  void whatAHadoopJobLeavesInAFolderIsNoInstance() throws Exception {
    Files.createFile(in.resolve("_SUCCESS"));
    assertEquals(0, local("local", in.toString(), LIMIT));
    Files.writeString(in.resolve("_committed_1"), "{}");
    Files.writeString(Files.createDirectory(in.resolve("_temporary")).resolve("half.csv"), "id,d");
    assertEquals(0, SparkBatch.run(in.toString(), LIMIT, "--output=" + root.resolve("spark")));
    assertEquals(4, essence("spark").size());
    assertEquals(essence("local"), essence("spark"));
  }

  @Test
  void badUsageHasStatusTwo() {
    assertEquals(2, SparkBatch.run(in.toString(), "--seeds=0", "--output=" + root.resolve("out")));
    assertEquals(2, SparkBatch.run("unheard-of://store/a", "--output=" + root.resolve("out")));
    assertFalse(Files.exists(root.resolve("out")));
  }

  private static int runWith(String setting, String value, String... args) {
    String before = System.setProperty(setting, value);
    try {
      return SparkBatch.run(args);
    } finally {
      System.getProperties().compute(setting, (unused, now) -> before);
    }
  }

  private int local(String folder, String... args) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> words =
        new ArrayList<>(
            List.of(
                java,
                "dev.vicinity.cli.internal.Main",
                "batch",
                "--output=" + root.resolve(folder)));
    words.addAll(List.of(args));
    ProcessBuilder process =
        new ProcessBuilder(words)
            .redirectErrorStream(true)
            .redirectOutput(root.resolve("log").toFile());
    process.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    return process.start().waitFor();
  }

  /** A folder's files without their times, and without the one count that threads change. */
  private Map<String, String> essence(String folder) throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (String name :
        root.resolve(folder).toFile().list((unused, each) -> !each.startsWith("."))) {
      files.put(
          name,
          Files.readString(root.resolve(folder).resolve(name))
              .replaceAll("\\d+\\.\\d+|\"parallelWaves\":\\d+", ""));
    }
    return files;
  }

  private static String withoutOptions(String json) {
    return json.replaceFirst("\"options\":\\[.*?]", "");
  }
}
