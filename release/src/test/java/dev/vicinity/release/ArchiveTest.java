package dev.vicinity.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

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
    shell.assumeInstalled("minizinc");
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
  void theLaunchersForWindowsAreThereWithItsLineEnds() throws IOException {
    for (String name :
        List.of("bin/vicinity", "share/minizinc/fzn-vicinity", "share/minizinc/register")) {
      String text = Files.readString(Shell.HOME.resolve(name + ".cmd"));
      assertTrue(text.startsWith("@echo off\r\n"), name);
      assertFalse(text.replace("\r\n", "").contains("\n"), name);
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
