package dev.vicinity.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the README's example as a module, by the commands of docs/install.md. */
@DisabledOnOs(OS.WINDOWS)
class ModulePathTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"graph", "parallel", "engine", "filters", "solver", "testkit", "frontends/choco"})
  void aLibraryKeepsItsNameAndExportsExactlyItsPublicPackages(String library) {
    ModuleDescriptor module =
        ModuleFinder.of(jar(library)).findAll().iterator().next().descriptor();
    assertFalse(module.isAutomatic());
    assertEquals("vicinity." + Path.of(library).getFileName(), module.name());
    assertEquals(
        module.packages().stream()
            .filter(name -> !name.contains(".internal"))
            .collect(Collectors.toSet()),
        module.exports().stream()
            .filter(exported -> !exported.isQualified())
            .map(ModuleDescriptor.Exports::source)
            .collect(Collectors.toSet()));
  }

  @Test
  void theExampleRunsOnTheModulePath() throws IOException {
    assertEquals("4\n", example().run(blocks("docs/install.md", "bash").get(0)));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theExampleRunsUnderJlink(int recipe) throws IOException {
    assumeTrue(
        System.getenv("VICINITY_REQUIRE_TOOLS") != null
            || Files.isDirectory(Path.of(System.getProperty("java.home"), "jmods")),
        "this JDK has no jmods to link");
    List<String> recipes = blocks("docs/install.md", "bash");
    String out = example().run("{\n" + recipes.get(0) + "} >&2\n" + recipes.get(recipe));
    assertEquals("4", out.lines().reduce((earlier, later) -> later).orElse(""), out);
  }

  /** Lays out the example's sources, and the jars that Maven gives a user of the solver. */
  private Shell example() throws IOException {
    Path mods = Files.createDirectory(folder.resolve("mods"));
    for (String library : List.of("graph", "parallel", "engine", "filters", "solver")) {
      Files.copy(jar(library), mods.resolve(jar(library).getFileName()));
    }
    for (String artifact : List.of("fastutil-core", "jctools-core", "agrona")) {
      Files.copy(Shell.jarOf(artifact), mods.resolve(Shell.jarOf(artifact).getFileName()));
    }
    Path sources = Files.createDirectories(folder.resolve("src/app"));
    Files.writeString(
        folder.resolve("src/module-info.java"), "module app { requires vicinity.solver; }");
    Files.writeString(
        sources.resolve("Main.java"),
        """
        package app;
        import dev.vicinity.solver.*;
        public class Main {
          public static void main(String[] args) {
            // The engine and the filters come with the solver.
            new dev.vicinity.filters.cumulative.Cumulative(new dev.vicinity.engine.Engine().constant(1));
            %s
          }
        }
        """
            .formatted(blocks("README.md", "java").get(0)));
    return new Shell(folder);
  }

  private static Path jar(String library) {
    String version = Shell.HOME.getFileName().toString().replace("vicinity-", "");
    String name = "vicinity-" + Path.of(library).getFileName() + "-" + version + ".jar";
    return Shell.ROOT.resolve(library).resolve("target").resolve(name);
  }

  private static List<String> blocks(String page, String kind) throws IOException {
    return Pattern.compile("```" + kind + "\\R(.*?)```", Pattern.DOTALL)
        .matcher(Files.readString(Shell.ROOT.resolve(page)))
        .results()
        .map(block -> block.group(1))
        .toList();
  }
}
