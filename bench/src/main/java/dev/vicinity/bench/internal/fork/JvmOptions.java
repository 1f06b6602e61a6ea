package dev.vicinity.bench.internal.fork;

import java.util.List;
import picocli.CommandLine.Option;

/** The option that gives all the contenders of a comparison the same kind of JVM. */
@SuppressWarnings("NullAway.Init") // picocli fills the field.
public final class JvmOptions {
  /** Choco's graph takes gigabytes, so it gets a large young space and, on Linux, huge pages. */
  private static final String FLAGS =
      "-XX:+UseParallelGC -Xms8g -Xmx8g -Xmn6g"
          + " -XX:+IgnoreUnrecognizedVMOptions -XX:+UseTransparentHugePages";

  @Option(
      names = "--jvm",
      split = " ",
      defaultValue = FLAGS,
      description = "The flags of every contender's JVM.")
  List<String> flags;

  /** Returns the way to start such JVMs. */
  public ChildJvm jvm() {
    return ChildJvm.with(flags);
  }

  /** Returns the line that a report needs about them. */
  public String describe() {
    return "Java %s, %d cores, each contender in its own JVM: %s"
        .formatted(
            Runtime.version(), Runtime.getRuntime().availableProcessors(), String.join(" ", flags));
  }
}
