package dev.vicinity.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the real script in a toy checkout. Its Maven makes the one source file the jar, and its Java
 * prints that jar and its own arguments.
 */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String MAVEN =
      """
      echo maven ran
      grep -q broken solver/src/main/A.java && exit 1
      mkdir -p frontends/cli/target
      cp solver/src/main/A.java frontends/cli/target/vicinity.jar
      """;

  private static final String JAVA =
      """
      for word; do
        case $word in *.jar) cat "$word" ;; *) echo "[$word]" ;; esac
      done
      exit 3
      """;

  /** Lets that Java write whichever archive it is asked for. */
  private static final String SAVING =
      """
      case $1 in
        -XX:DumpLoadedClassList=*) echo classes >"${1#*=}"; exit ;;
        -Xshare:dump | -XX:AOTMode=create) echo archive >"${3#*=}"; exit ;;
      esac
      """;

  @TempDir Path folder;
  private Path source;

  @BeforeEach
  void makeCheckout() throws IOException {
    Path checkout = folder.resolve("my checkout");
    source = Files.createDirectories(checkout.resolve("solver/src/main")).resolve("A.java");
    Files.writeString(source, "first\n");
    Files.copy(
        Run.ROOT.resolve("vicinity"),
        checkout.resolve("vicinity"),
        StandardCopyOption.COPY_ATTRIBUTES);
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/vicinity"));
    script("tools/mvn", MAVEN);
    script("my jdk/bin/java", JAVA);
  }

  @Test
  void itBuildsOnceAndPassesOnArgumentsOptionsAndTheStatus() {
    Run first = launch("-Xmx2g  *").expect(3);
    assertTrue(first.out().endsWith("[-Xmx2g]\n[*]\n[-jar]\nfirst\n[a b]\n[]\n"), first.out());
    assertTrue(first.out().contains("[-Dvicinity.terminals=]"), first.out());
    assertTrue(first.err().contains("maven ran"));
    assertFalse(first.out().contains("maven ran"));
    assertEquals("", launch("").expect(3).err());
  }

  @Test
  void itRebuildsWhenASourceChangesEvenToAnOlderDate() throws IOException {
    launch("");
    Files.setLastModifiedTime(Files.writeString(source, "second\n"), FileTime.fromMillis(0));
    assertTrue(launch("").out().contains("second"));
  }

  @Test
  void aFailedBuildNeverRunsTheOlderJar() throws IOException {
    launch("");
    Files.writeString(source, "broken\n");
    Run run = launch("").expect(1);
    assertTrue(run.err().contains("the build failed"), run.err());
    assertEquals("", run.out());
  }

  @Test
  void twoFirstUsesAtOnceBothRun() {
    CompletableFuture<Run> other = CompletableFuture.supplyAsync(() -> launch(""));
    for (Run run : List.of(launch(""), other.join())) {
      assertTrue(run.expect(3).out().contains("first"), run.out());
    }
  }

  @Test
  void theJdkAndTheOptionsDecideWhatIsSaved() throws IOException {
    script("my jdk/bin/java", SAVING + JAVA);
    Path release = folder.resolve("my jdk/release");
    Files.writeString(release, "JAVA_VERSION=\"24.0.2\"\n");
    String old = launch("").out();
    assertTrue(old.contains("[-XX:SharedArchiveFile=") && !old.contains("AOT"), old);
    Files.writeString(release, "IMPLEMENTOR=\"Us\"\nJAVA_VERSION=\"25\"\n");
    String recent = launch("-Xmx2g").out();
    assertTrue(recent.contains("[-XX:AOTCache=") && !recent.contains("SharedArchive"), recent);
    String own = launch("-Xmx2g -Xshare:off").out();
    assertFalse(own.contains("AOT") || own.contains("SharedArchive"), own);
  }

  private Run launch(String javaOptions) {
    ProcessBuilder process = new ProcessBuilder("./link", "a b", "").directory(folder.toFile());
    process.environment().put("PATH", folder.resolve("tools") + ":" + System.getenv("PATH"));
    process.environment().put("JAVA_HOME", folder.resolve("my jdk").toString());
    process.environment().put("JAVA_OPTS", javaOptions);
    return Run.ofProcess(process, folder);
  }

  private void script(String name, String body) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    assertTrue(Files.writeString(file, "#!/bin/sh\n" + body).toFile().setExecutable(true));
  }
}
