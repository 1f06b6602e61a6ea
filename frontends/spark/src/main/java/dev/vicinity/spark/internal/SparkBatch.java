package dev.vicinity.spark.internal;

import dev.vicinity.cli.internal.BatchCommand;
import dev.vicinity.cli.internal.Solved;
import dev.vicinity.cli.internal.Terms;
import dev.vicinity.formats.internal.batch.Item;
import dev.vicinity.formats.internal.batch.Storage;
import dev.vicinity.formats.internal.text.InputException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import scala.Tuple2;

/** The driver: a batch with one Spark task for each instance, or for each seed of one. */
@Command(
    name = "vicinity-spark",
    footer = {
      "",
      "Example:",
      "  spark-submit vicinity-spark.jar batch examples/house.csv --output answers"
    })
public final class SparkBatch extends BatchCommand {
  private static final int MOST_SEEDS = 1_000_000;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "Solve each instance with N seeds, from --seed up, and keep the best.")
  int seeds = 1;

  private final List<String> args;
  private @Nullable JavaSparkContext spark;

  SparkBatch(List<String> args) {
    this.args = List.copyOf(args);
  }

  /** Runs a batch. Success returns, since a cluster manager may take any exit for a failure. */
  public static void main(String[] args) {
    int status = run(args);
    if (status != 0) {
      System.exit(status);
    }
  }

  static int run(String... words) {
    List<String> args =
        List.of(words).subList(words.length > 0 && words[0].equals("batch") ? 1 : 0, words.length);
    SparkBatch batch = new SparkBatch(args);
    try {
      return batch.execute(args.toArray(String[]::new));
    } finally {
      if (batch.spark != null) {
        batch.spark.close();
      }
    }
  }

  @Override
  protected List<String> moreOptions() {
    if (seeds < 1 || seeds > MOST_SEEDS) {
      throw new InputException("--seeds", "this must be 1 to 1,000,000, not " + seeds);
    }
    return seeds == 1 ? List.of() : List.of("--seeds=" + seeds);
  }

  @Override
  protected Storage storage() {
    return new HadoopStorage(spark().hadoopConfiguration());
  }

  @Override
  protected void solve(List<Item> items, Terms terms, Consumer<Solved.Receipt> report) {
    JavaSparkContext context = spark();
    int cores = Math.max(1, (int) context.getConf().getDouble("spark.task.cpus", 1));
    Assignment assignment =
        new Assignment(
            args,
            terms,
            cores,
            context.broadcast(new SerializableConfiguration(context.hadoopConfiguration())));
    try {
      if (seeds == 1) {
        context
            .parallelize(items, items.size())
            .map(assignment::solveAndSave)
            .collect()
            .forEach(report);
      } else {
        for (Item item : items) {
          report.accept(saveBestSeed(assignment, item));
        }
      }
    } catch (Exception e) {
      // Scala throws this checked exception without declaring it.
      if (e instanceof SparkException) {
        String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
        throw new InputException("Spark gave up", cause + "; the same command resumes the batch");
      }
      throw e;
    }
  }

  /** The answers meet on one executor, since together they may be more than the driver accepts. */
  private Solved.Receipt saveBestSeed(Assignment assignment, Item item) {
    return spark()
        .parallelize(IntStream.range(0, seeds).boxed().toList(), seeds)
        .mapToPair(offset -> new Tuple2<>(0, assignment.attempt(item, offset)))
        .reduceByKey(Assignment.Attempt::better, 1)
        .values()
        .map(best -> assignment.save(item, best.solved()))
        .first();
  }

  private JavaSparkContext spark() {
    if (spark == null) {
      // Many clusters default to Kryo, and Spark's version of it cannot serialise records.
      spark =
          new JavaSparkContext(
              new SparkConf()
                  .setIfMissing("spark.app.name", "Vicinity")
                  .set("spark.serializer", JavaSerializer.class.getName()));
    }
    return spark;
  }
}
