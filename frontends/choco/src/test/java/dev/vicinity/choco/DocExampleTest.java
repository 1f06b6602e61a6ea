package dev.vicinity.choco;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocExampleTest {
  // The word after "java" hides the block from the solver's check of the docs, which has no Choco.
  private static final Pattern EXAMPLE =
      Pattern.compile("```java choco\\R(.*?)```\\s*```text\\R(.*?)```", Pattern.DOTALL);

  @ParameterizedTest
  @ValueSource(strings = {"--class-path", "--module-path"})
  void theProgramPrintsWhatThePageSays(String path, @TempDir Path folder)
      throws IOException, InterruptedException {
    Path page = Path.of(System.getProperty("vicinity.root"), "docs", "choco.md");
    Matcher example = EXAMPLE.matcher(Files.readString(page));
    assertTrue(example.find());
    Path source = Files.writeString(folder.resolve("Site.java"), example.group(1));
    Path output = folder.resolve("output");
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                path.equals("--module-path")
                    ? "--add-modules=vicinity.choco"
                    : "--add-modules=java.base",
                path,
                System.getProperty("java.class.path"),
                source.toString())
            .redirectOutput(output.toFile())
            .redirectError(folder.resolve("errors").toFile())
            .start();
    try {
      assertTrue(java.waitFor(2, TimeUnit.MINUTES));
    } finally {
      java.destroyForcibly();
    }
    assertEquals(0, java.exitValue(), Files.readString(folder.resolve("errors")));
    assertEquals(example.group(2).lines().toList(), Files.readAllLines(output));
  }
}
