package dev.vicinity.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher on a JDK that has an ahead-of-time cache, whose home is in VICINITY_JDK25. */
@DisabledOnOs(OS.WINDOWS)
@EnabledIfEnvironmentVariable(named = "VICINITY_JDK25", matches = ".+")
class AheadOfTimeTest {
  /** Prints the schedule, and anything that is said beside it. */
  private static final String SOLVE =
      "vicinity solve \"$VICINITY_HOME/examples/house.csv\" --json 2>&1 | sed 's/,\"stats\".*//'";

  private static final String LOG = "JAVA_OPTS=-Xlog:class+load:file=loaded ";
  private static final String COPY = "cp -R cache \"$copy\"; export XDG_CACHE_HOME=$copy; ";

  @TempDir static Path folder;
  private static String answer;

  @BeforeAll
  static void launchTwiceAtOnce() {
    answer = run("JAVA_OPTS=-Xshare:auto " + SOLVE);
    assertTrue(answer.startsWith("{\"status\":\"optimal\"") && answer.lines().count() == 1, answer);
    assertEquals(answer + answer, run(SOLVE + " >a & " + SOLVE + " >b; wait $!; cat a b"));
  }

  @Test
  void twoLaunchesLeaveOneCacheWithProfilesWhichTheNextUses() {
    assertEquals("aot\nlock\n", run("ls cache/vicinity/cli | sed 's/.*[.]//'"));
    assertEquals(answer, run(LOG + SOLVE));
    assertTrue(wasSaved("dev.vicinity.engine.Engine"));
    String profiles =
        run(
            "\"$JAVA_HOME/bin/java\" -XX:AOTCache=\"$(ls cache/*/cli/*.aot)\" -XX:+UnlockDiagnosticVMOptions"
                + " -XX:+AOTPrintTrainingInfo -jar \"$VICINITY_HOME/lib/vicinity.jar\" --version");
    assertTrue(profiles.contains("dev/vicinity/engine/Fixpoint"));
  }

  @Test
  void theMiniZincSolverHasItsOwn() {
    String solve =
        "\"$VICINITY_HOME/share/minizinc/fzn-vicinity\" -a one.fzn 2>&1; ls cache/*/minizinc/*.aot >&2";
    run("echo 'var 1..2: x :: output_var; constraint int_lt(1, x); solve satisfy;' >one.fzn");
    assertEquals("x = 2;\n----------\n==========\n", run(LOG + solve));
    assertTrue(wasSaved("dev.vicinity.minizinc.internal.Main"));
  }

  @Test
  void aDamagedCacheIsPassedOver() {
    for (String damage :
        List.of(
            "dd if=\"$VICINITY_HOME/lib/vicinity.jar\" of=\"$file\" bs=1024k seek=3 conv=notrunc",
            "dd if=\"$VICINITY_HOME/lib/vicinity.jar\" of=\"$file\" bs=64 seek=1 count=4 conv=notrunc",
            "dd if=/dev/null of=\"$file\" bs=1024k seek=5",
            "echo text >\"$file\"",
            "cp \"$HOST_JDK/lib/server/classes.jsa\" \"$file\" || : >\"$file\"")) {
      String find = "file=$(ls \"$copy\"/vicinity/cli/*.aot); chmod u+w \"$file\"; ";
      assertEquals(answer, run(COPY + find + damage + "; " + LOG + SOLVE), damage);
      assertFalse(wasSaved("dev.vicinity.engine.Engine"), damage);
    }
  }

  @Test
  void flagsThatRuleTheCacheOutStillWork() {
    for (String flag :
        List.of(
            "-Xshare:off",
            "-XX:SharedArchiveFile=none",
            "-XX:DumpLoadedClassList=list",
            "-XX:AOTMode=off",
            "@flags",
            "-XX:+UseZGC",
            "-XX:-UseCompressedOops",
            "--add-modules=java.sql")) {
      assertEquals(answer, run("echo -Xshare:off >flags; JAVA_OPTS=" + flag + " " + SOLVE), flag);
    }
    assertEquals(
        "Picked up JAVA_TOOL_OPTIONS: -Xshare:off\n" + answer,
        run("JAVA_TOOL_OPTIONS=-Xshare:off " + SOLVE));
  }

  @Test
  void aFolderThatCannotBeWrittenIsDoneWithout() {
    assertEquals(answer, run("XDG_CACHE_HOME=/dev/null/none " + SOLVE));
    String lock = "mkdir -p \"$copy/vicinity/cli/lock\"; XDG_CACHE_HOME=$copy ";
    assertEquals(answer, run(lock + SOLVE));
  }

  /**
   * With no folder in which to make another, the launcher could only take the cache that is there.
   */
  @Test
  void anotherJarOrJdkDoesNotTakeTheCache() {
    String frozen = COPY + "rm \"$copy\"/*/cli/lock; mkdir \"$copy/vicinity/cli/lock\"; ";
    assertEquals(answer, run(frozen + LOG + SOLVE));
    assertTrue(wasSaved("dev.vicinity.engine.Engine"));
    for (String other :
        List.of(
            "cp -Rp \"$VICINITY_HOME\" \"$copy/home\"; PATH=$copy/home/bin:$PATH; ",
            "mkdir \"$copy/bin\"; printf '#!/bin/sh\\nexec \"$HOST_JDK/bin/java\" \"$@\"' >\"$copy/bin/java\";"
                + " chmod +x \"$copy/bin/java\"; JAVA_HOME=$copy; ")) {
      assertEquals(answer, run(frozen + other + LOG + SOLVE), other);
      assertFalse(wasSaved("dev.vicinity.engine.Engine"), other);
    }
  }

  private static boolean wasSaved(String name) {
    return run("grep -F ' " + name + " source' loaded").contains("shared objects file");
  }

  private static String run(String script) {
    return new Shell(folder)
        .run(
            "export HOST_JDK=$JAVA_HOME JAVA_HOME=$VICINITY_JDK25 XDG_CACHE_HOME=$PWD/cache;"
                + " copy=$PWD/copy; rm -rf copy; "
                + script);
  }
}
