package dev.vicinity.bench.internal.choco6;

import dev.vicinity.bench.internal.dive.Contender;
import dev.vicinity.bench.internal.dive.DiveServer;
import dev.vicinity.bench.internal.dive.Diver;
import dev.vicinity.bench.internal.dive.Landing;
import dev.vicinity.bench.internal.fork.ChildJvm;
import dev.vicinity.formats.internal.table.ResourceColumn;
import dev.vicinity.formats.internal.table.TaskTable;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Choco 6 with bounded domains, its production settings and its one cumulative or ours. It runs
 * only in a child JVM, where the jars that the build copies to {@code target/choco6} replace Choco
 * 4. Reflection costs a few calls a task, and none during the search.
 */
public final class Choco6Diver implements Diver {
  private static final String PLUGIN = "plugin";

  private final Class<?> modelType = type("Model");
  private final Class<?> variableType = type("variables.IntVar");
  private final Class<?> taskType = type("variables.Task");
  private final boolean plugin;

  private Choco6Diver(boolean plugin) throws ClassNotFoundException {
    this.plugin = plugin;
  }

  /** Serves dives in a child JVM. */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    Diver own = new Choco6Diver(false);
    Diver ours = new Choco6Diver(true);
    DiveServer.serve(settings -> settings.contains(PLUGIN) ? ours : own);
  }

  /** Returns the way to start this diver in a child JVM. */
  public static Contender contender() {
    return new Contender("Choco 6", Choco6Diver.class.getName(), List.of(), Choco6Diver::host);
  }

  /** Returns the same model and search, with Vicinity's cumulative posted in place of Choco's. */
  public static Contender withPlugin() {
    return new Contender(
        "Choco 6 with Vicinity", Choco6Diver.class.getName(), List.of(PLUGIN), Choco6Diver::host);
  }

  private static ChildJvm host(ChildJvm offered) {
    List<String> entries = new ArrayList<>(List.of(offered.classPath().split(File.pathSeparator)));
    entries.removeIf(entry -> new File(entry).getName().startsWith("choco-solver-"));
    entries.add(0, jars() + File.separator + "*");
    return new ChildJvm(offered.flags(), String.join(File.pathSeparator, entries));
  }

  private static Path jars() {
    try {
      Path classes =
          Path.of(Choco6Diver.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      Path folder = classes.resolveSibling("choco6");
      if (!Files.isDirectory(folder)) {
        throw new IllegalStateException(
            "Choco 6 is not in " + folder + ": bench/run puts it there");
      }
      return folder;
    } catch (URISyntaxException malformed) {
      throw new IllegalStateException("the benchmark's own folder cannot be found", malformed);
    }
  }

  @Override
  public Optional<Landing> dive(TaskTable table, Duration cap) {
    try {
      Object settings = call(type("SettingsBuilder").getMethod("prod").invoke(null), "build");
      Object model = modelType.getConstructor(type("Settings")).newInstance(settings);
      return search(call(model, "getSolver"), post(table, model), cap);
    } catch (ReflectiveOperationException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException("a call to Choco 6 failed", failure);
    }
  }

  private Object[] post(TaskTable table, Object model) throws ReflectiveOperationException {
    Method range = modelType.getMethod("intVar", String.class, int.class, int.class, boolean.class);
    Method constant = modelType.getMethod("intVar", int.class);
    Constructor<?> task = taskType.getConstructor(variableType, int.class);
    ResourceColumn resource = table.resources().get(0);
    Object[] starts = array(variableType, table.size());
    Object[] heights = array(variableType, table.size());
    Object[] tasks = array(taskType, table.size());
    for (int row = 0; row < table.size(); row++) {
      int duration = table.durations()[row];
      int latest = table.deadlines()[row] - duration;
      starts[row] = range.invoke(model, table.ids()[row], table.releases()[row], latest, true);
      heights[row] = constant.invoke(model, resource.demands()[row]);
      tasks[row] = task.newInstance(starts[row], duration);
    }
    Class<?> factory = plugin ? Class.forName("dev.vicinity.choco.Vicinity") : modelType;
    Method cumulative =
        factory.getMethod("cumulative", tasks.getClass(), heights.getClass(), variableType);
    Object capacity = constant.invoke(model, resource.capacity());
    call(cumulative.invoke(plugin ? null : model, tasks, heights, capacity), "post");
    return starts;
  }

  private Optional<Landing> search(Object solver, Object[] variables, Duration cap)
      throws ReflectiveOperationException {
    Object[] strategies = array(type("search.strategy.strategy.AbstractStrategy"), 1);
    strategies[0] =
        type("search.strategy.Search")
            .getMethod("inputOrderLBSearch", variables.getClass())
            .invoke(null, (Object) variables);
    solver
        .getClass()
        .getMethod("setSearch", strategies.getClass())
        .invoke(solver, (Object) strategies);
    solver.getClass().getMethod("limitTime", long.class).invoke(solver, cap.toMillis());
    if (!(boolean) call(solver, "solve")) {
      if ((boolean) call(solver, "isStopCriterionMet")) {
        return Optional.empty();
      }
      throw new IllegalStateException("Choco 6 finds that there is no solution");
    }
    Method value = variableType.getMethod("getValue");
    int[] starts = new int[variables.length];
    for (int task = 0; task < starts.length; task++) {
      starts[task] = (int) value.invoke(variables[task]);
    }
    return Optional.of(new Landing(starts, (long) call(solver, "getFailCount")));
  }

  private static Class<?> type(String name) throws ClassNotFoundException {
    return Class.forName("org.chocosolver.solver." + name);
  }

  private static Object[] array(Class<?> type, int length) {
    return (Object[]) Array.newInstance(type, length);
  }

  private static Object call(Object target, String method) throws ReflectiveOperationException {
    return target.getClass().getMethod(method).invoke(target);
  }
}
