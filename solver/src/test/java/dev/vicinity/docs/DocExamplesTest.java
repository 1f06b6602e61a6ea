package dev.vicinity.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs each Java block of the README and the docs. A block that declares a class is
 * visible to the later blocks of its page, and a text block that follows is the expected output.
 */
class DocExamplesTest {
  private static final Path ROOT = Path.of(System.getProperty("vicinity.root"));
  private static final Pattern BLOCK =
      Pattern.compile("```java\\R(.*?)```(?:\\s*```text\\R(.*?)```)?", Pattern.DOTALL);
  private static final Pattern DECLARATION =
      Pattern.compile("^(final )?(class|record) ", Pattern.MULTILINE);

  @TempDir Path scratch;

  @TestFactory
  List<DynamicTest> everyExampleRunsAndPrintsWhatThePageSays() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(ROOT.resolve("README.md")));
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      docs.filter(page -> page.toString().endsWith(".md")).sorted().forEach(pages::add);
    }
    String imports = imports();
    List<DynamicTest> examples = new ArrayList<>();
    for (Path page : pages) {
      StringBuilder declared = new StringBuilder(imports);
      for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); ) {
        if (DECLARATION.matcher(block.group(1)).find()) {
          declared.append(block.group(1));
          continue;
        }
        String source =
            "%spublic class Example { public static void run() throws Exception {%n%s} }"
                .formatted(declared, block.group(1));
        String expected = block.group(2);
        String name = page.getFileName() + " " + examples.size();
        examples.add(DynamicTest.dynamicTest(name, () -> check(name, source, expected)));
      }
    }
    assertFalse(examples.isEmpty());
    return examples;
  }

  private void check(String name, String source, String expected) throws Exception {
    Path folder = Files.createDirectory(scratch.resolve(name));
    Path file = Files.writeString(folder.resolve("Example.java"), source);
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    String classPath = System.getProperty("java.class.path");
    String[] arguments = {"-proc:none", "-encoding", "UTF-8", "-cp", classPath, file.toString()};
    int status = ToolProvider.getSystemJavaCompiler().run(null, output, output, arguments);
    assertEquals(0, status, name + ": " + output.toString(UTF_8));
    output.reset();
    PrintStream console = System.out;
    URL[] urls = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(urls, getClass().getClassLoader())) {
      System.setOut(new PrintStream(output, true, UTF_8));
      loader.loadClass("Example").getMethod("run").invoke(null);
    } finally {
      System.setOut(console);
    }
    if (expected != null) {
      assertEquals(expected.lines().toList(), output.toString(UTF_8).lines().toList(), name);
    }
  }

  /** Every public package, so that an example cannot lean on an internal one. */
  private static String imports() throws IOException {
    List<String> packages = new ArrayList<>(List.of("java.time", "java.util", "java.util.stream"));
    for (String module : List.of("engine", "testkit", "filters", "solver")) {
      Path sources = ROOT.resolve(module).resolve("src/main/java");
      try (Stream<Path> files = Files.walk(sources)) {
        files
            .filter(file -> file.endsWith("package-info.java"))
            .map(file -> sources.relativize(file.getParent()).toString().replaceAll("[/\\\\]", "."))
            .filter(name -> !name.contains(".internal"))
            .forEach(packages::add);
      }
    }
    return packages.stream().map(name -> "import " + name + ".*;\n").collect(Collectors.joining());
  }
}
