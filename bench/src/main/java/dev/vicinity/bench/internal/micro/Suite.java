package dev.vicinity.bench.internal.micro;

import java.util.List;
import java.util.stream.Stream;

/** The suites of {@code bench/run micro}. */
enum Suite {
  GRAPH("item", "building a graph of count items"),
  NEIGHBOURS("query", "listing the neighbours of one of n items"),
  RULES("decision", "a push, a fix, its propagation and its pop, among n items"),
  DISPATCH("job", "a wave of count empty jobs, through the pool if there are 2 threads"),
  MERGE("removal", "writing count removals to a delta, merging them, and their pop"),
  TRAIL("change", "a push, count changes with no propagation, and the pop"),
  THROUGHPUT("change", "count bound changes and their propagation, with a pop after every n"),
  ALLOCATION("propagation", "a decision under each rule, or count bound changes");

  /** What the parameter {@code count} counts. Without one, a call is one unit. */
  final String unit;

  /** What one call of a benchmark does. */
  final String call;

  Suite(String unit, String call) {
    this.unit = unit;
    this.call = call;
  }

  List<Trial> trials() {
    return switch (this) {
      case GRAPH -> List.of(new Trial(GraphBenchmark.class, "count=20000"));
      case NEIGHBOURS ->
          List.of(
              new Trial(NeighbourBenchmark.class, "n=20000"),
              new Trial(NeighbourBenchmark.class, "n=20000 structure=INDEX layout=WIDE"));
      case RULES -> List.of(new Trial(RuleBenchmark.class, "n=10000"));
      case DISPATCH -> List.of(new Trial(DispatchBenchmark.class, "count=2,1000"));
      case MERGE -> List.of(new Trial(MergeBenchmark.class, "count=1000"));
      case TRAIL -> List.of(new Trial(TrailBenchmark.class, "count=1000"));
      case THROUGHPUT ->
          List.of(
              changes("n=10000 inbox=false count=1"),
              changes("n=10000 inbox=true count=1,100,10000"),
              changes("n=10000 inbox=true count=10000 threads=2"));
      case ALLOCATION ->
          Stream.of("threads=1", "threads=2 pooled=true")
              .flatMap(
                  engine ->
                      Stream.of(
                          new Trial(RuleBenchmark.class, "n=200 " + engine),
                          changes("n=2000 inbox=false count=1 " + engine),
                          changes("n=2000 inbox=true count=1,2000 " + engine)))
              .toList();
    };
  }

  private static Trial changes(String settings) {
    return new Trial(ThroughputBenchmark.class, settings);
  }
}
