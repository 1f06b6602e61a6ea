package dev.vicinity.bench.internal.minizinc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A FlatZinc solver.
 *
 * @param options what makes MiniZinc flatten for it
 * @param library the folder whose changes make flattened models stale
 */
record Backend(String name, String executable, List<String> options, Path library) {
  /** Reads a solver configuration. */
  static Backend vicinity(Path configuration) throws IOException {
    return configured("vicinity", configuration);
  }

  /**
   * Reads CP-SAT's configuration. Its library in release 9.2 lets MiniZinc take a machine apart
   * into pairs, so this one passes it on as a cumulative, from which CP-SAT recovers the machine.
   */
  static Backend cpSat(Path configuration, Shell shell) throws IOException {
    Backend packaged = configured("cpsat", configuration);
    Path library = Files.createDirectories(shell.work().resolve("cpsat-library"));
    if (!Files.exists(packaged.library.resolve("fzn_disjunctive.mzn"))) {
      write(
          library.resolve("fzn_disjunctive_strict.mzn"),
          """
          include "fzn_cumulative.mzn";
          predicate fzn_disjunctive_strict(array[int] of var int: s, array[int] of var int: d) =
            if forall (length in d) (lb(length) > 0) then fzn_cumulative(s, d, [1 | start in s], 1)
            else forall (length in d) (length >= 0) /\\
              forall (i, j in index_set(s) where i < j) (s[i] + d[i] <= s[j] \\/ s[j] + d[j] <= s[i])
            endif;
          """);
    }
    List<String> options = new ArrayList<>(packaged.options);
    options.addAll(List.of("-I", library.toString()));
    return new Backend(packaged.name, packaged.executable, options, library);
  }

  private static Backend configured(String name, Path configuration) throws IOException {
    if (!Files.isRegularFile(configuration)) {
      throw new IOException(configuration + ": no such solver configuration");
    }
    Path file = configuration.toAbsolutePath();
    return new Backend(
        name,
        file.resolveSibling(field(file, Files.readString(file), "executable")).toString(),
        List.of("--solver", file.toString()),
        file.resolveSibling(field(file, Files.readString(file), "mznlib")));
  }

  /**
   * Returns Gecode with its own library, mended for this MiniZinc. As packaged, it does not compile
   * with globals.mzn, and misses the hooks that lead to two of Gecode's propagators.
   */
  static Backend gecode(Shell shell) throws IOException, InterruptedException {
    Path library = Files.createDirectories(shell.work().resolve("gecode-library"));
    String folders = shell.run(60, "", "minizinc", "--config-dirs");
    Path standard = Path.of(field("minizinc --config-dirs", folders, "mznStdlibDir"), "std");
    write(
        library.resolve("globals.mzn"),
        Files.readAllLines(standard.resolve("globals.mzn")).stream()
            .filter(line -> !line.contains("_fn.mzn") || line.contains("bin_packing"))
            .collect(Collectors.joining("\n")));
    write(
        library.resolve("fzn_all_different_int.mzn"),
        """
        include "all_different_int.mzn";
        predicate fzn_all_different_int(array[int] of var int: x) = all_different_int(x);
        """);
    write(
        library.resolve("fzn_bin_packing_load.mzn"),
        """
        include "bin_packing_load.mzn";
        predicate fzn_bin_packing_load(array[int] of var int: load, array[int] of var int: bin,
                                       array[int] of int: w) = bin_packing_load(load, bin, w);
        """);
    return new Backend(
        "gecode", "fzn-gecode", List.of("--solver", "gecode", "-I", library.toString()), library);
  }

  /** Leaves a file that already has the text untouched, so that the cache stays valid. */
  private static void write(Path file, String text) throws IOException {
    if (!Files.exists(file) || !Files.readString(file).equals(text)) {
      Files.writeString(file, text);
    }
  }

  private static String field(Object source, String json, String key) throws IOException {
    Matcher value = Pattern.compile('"' + key + "\"\\s*:\\s*\"([^\"]*)\"").matcher(json);
    if (!value.find()) {
      throw new IOException(source + ": no string is given for " + key);
    }
    return value.group(1);
  }
}
