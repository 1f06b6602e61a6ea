package dev.vicinity.release;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the docs' shell commands against the archive, and solves their sample files. Other tests run
 * the Java and MiniZinc examples, and check the benchmarks' command lines.
 */
@DisabledOnOs(OS.WINDOWS)
class DocCommandsTest {
  private static final Pattern BLOCK =
      Pattern.compile("^```(\\w*)[ a-z]*\\R(.*?)^```$", Pattern.DOTALL | Pattern.MULTILINE);
  private static final Set<String> TESTED_ELSEWHERE = Set.of("java", "console", "bash");
  private static final Set<String> NOT_CODE = Set.of("text", "xml");
  private static final Set<String> FORMATS = Set.of("sch", "jobshop", "strip", "col");

  /** These build the project, download, or take many minutes, which a test of it cannot do. */
  private static final Pattern FOR_DEVELOPERS =
      Pattern.compile("(?m)^(mvn|git clone|bench/run|release/|frontends/spark/lose).*");

  @TempDir Path scratch;

  @TestFactory
  Stream<DynamicTest> everyCommandOfAPageSucceeds() {
    return pages()
        .filter(page -> !page.equals("docs/dev/fuzzing.md"))
        .map(page -> DynamicTest.dynamicTest(page, () -> run(page)));
  }

  private static Stream<String> pages() {
    return Stream.of("", "docs/", "docs/dev/")
        .flatMap(
            folder ->
                Stream.of(Shell.ROOT.resolve(folder).toFile().list()).map(name -> folder + name))
        .filter(name -> name.endsWith(".md"))
        .sorted();
  }

  private void run(String page) throws IOException {
    Shell shell = new Shell(Files.createTempDirectory(scratch, "page"));
    shell.run("cp -R \"$VICINITY_HOME/examples\" .");
    for (MatchResult block :
        BLOCK.matcher(Files.readString(Shell.ROOT.resolve(page))).results().toList()) {
      String kind = block.group(1);
      String text = block.group(2);
      if (kind.equals("sh")) {
        String installed =
            text.replace("./vicinity", "vicinity").replace(" lib/", " \"$VICINITY_HOME\"/lib/");
        shell.run(FOR_DEVELOPERS.matcher(installed).replaceAll(""));
      } else if (kind.equals("csv")) {
        useTable(shell, text);
      } else if (FORMATS.contains(kind)) {
        Files.writeString(shell.folder().resolve("sample." + kind), text);
        shell.run("vicinity solve sample." + kind);
      } else {
        assertTrue(
            TESTED_ELSEWHERE.contains(kind) || NOT_CODE.contains(kind), "nothing runs: " + text);
      }
    }
  }

  private static void useTable(Shell shell, String text) throws IOException {
    String kind = text.substring(0, text.indexOf(','));
    String name =
        Map.of("id", "tasks.csv", "resource", "calendar.csv", "instance", "bounds.csv").get(kind);
    Files.writeString(shell.folder().resolve(name), text);
    shell.run(
        switch (kind) {
          case "id" -> "vicinity solve tasks.csv --unit days";
          case "resource" ->
              "vicinity solve examples/dated/kitchen.csv --unit days --calendar calendar.csv";
          default -> "vicinity batch examples/house.csv --output gaps --bounds bounds.csv";
        });
  }
}
