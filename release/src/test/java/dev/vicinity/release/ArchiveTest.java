package dev.vicinity.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class ArchiveTest {
  @TempDir Path folder;

  @Test
  void theLauncherAndTheJarSolveFromAnyFolderAndSayNothingElse() {
    String house = " solve \"$VICINITY_HOME/examples/house.csv\" --json 2>&1";
    for (String start :
        List.of(
            "vicinity",
            "ln -s \"$VICINITY_HOME/bin/vicinity\" link; ./link",
            "XDG_CACHE_HOME=/dev/null/none vicinity",
            "\"$JAVA_HOME/bin/java\" -jar \"$VICINITY_HOME/lib/vicinity.jar\"")) {
      String out = new Shell(folder).run(start + house);
      assertTrue(out.startsWith("{\"status\":\"optimal\"") && out.lines().count() == 1, out);
    }
  }

  @Test
  void miniZincFindsTheSolver() throws IOException {
    Shell shell = new Shell(folder);
    Files.writeString(
        folder.resolve("a.mzn"),
        "include \"alldifferent.mzn\"; array[1..3] of var 1..9: x; constraint alldifferent(x);"
            + " solve minimize sum(x); output [show(sum(x))];");
    assumeTrue(
        System.getenv("VICINITY_REQUIRE_TOOLS") != null
            || !shell.run("command -v minizinc || true").isEmpty(),
        "MiniZinc is not installed");
    String out =
        shell.run(
            "export HOME=$PWD; \"$VICINITY_HOME/share/minizinc/register\" >&2; minizinc --solver vicinity a.mzn");
    assertEquals(List.of("6", "----------", "=========="), out.lines().toList());
  }

  @Test
  void completionOffersCommandsOptionsAndValues() {
    assertEquals("batch\n", complete("ba"));
    assertEquals("--bounds\n", complete("batch --bo"));
    assertEquals("input-order\n", complete("solve --search in"));
  }

  @Test
  void everyBundledLibraryIsListedWithItsVersionAndLicence() throws IOException {
    String page = Files.readString(Shell.HOME.resolve("docs/dev/dependencies.md"));
    List<String[]> bundled =
        Files.readAllLines(Shell.ROOT.resolve("release/target/bundled.txt")).stream()
            .map(line -> line.strip().split(":"))
            .filter(parts -> parts.length > 4)
            .toList();
    assertFalse(bundled.isEmpty());
    for (String[] library : bundled) {
      String row = "| `" + library[0] + ":" + library[1] + "` | " + library[3] + " | ";
      assertTrue(page.contains(row + "Apache 2.0") || page.contains(row + "MIT"), row);
    }
  }

  private String complete(String typed) {
    return new Shell(folder)
        .run(
            "set +e; . \"$VICINITY_HOME/share/bash-completion/completions/vicinity\"; COMP_LINE='vicinity "
                + typed
                + "'; COMP_WORDS=($COMP_LINE); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _complete_vicinity; echo ${COMPREPLY[@]}");
  }
}
