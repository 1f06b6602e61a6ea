package dev.vicinity.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class CloneTest {
  @Test
  void autocrlfChangesNoFileAndTheLauncherRuns(@TempDir Path folder) {
    Shell shell = new Shell(folder);
    shell.assumeInstalled("git");
    // A repository of its own, since the sources may have come with none.
    shell.run(
        """
        export HOME=$PWD XDG_CONFIG_HOME=$PWD
        mkdir sources
        tar -cf - -C "$VICINITY_ROOT" --exclude=.git --exclude=target . | tar -xf - -C sources
        git -C sources init -q
        git -C sources add -Af
        git -C sources -c user.name=test -c user.email=test@example.invalid commit -qm sources
        git clone -q -c core.autocrlf=true sources clone
        """);
    String answer =
        shell.run(
            "VICINITY_CLASSPATH=$VICINITY_HOME/lib/vicinity.jar clone/vicinity solve clone/examples/house.csv --json");
    assertTrue(answer.startsWith("{\"status\":\"optimal\""), answer);
    // Each line gives a file's line ends in the repository and then in the clone.
    assertEquals(
        "",
        shell.run(
            "git -C clone ls-files --eol | awk '$1 == \"i/lf\" && $2 != \"w/lf\" && !/[.]cmd$/'"));
  }
}
