package dev.vicinity.bench.internal.micro;

import dev.vicinity.graph.internal.Boxes;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Lists the neighbours of items taken in random order. */
@SuppressWarnings("NullAway.Init") // JMH fills the parameters and then calls the setup.
public class NeighbourBenchmark extends Micro {
  @Param Structure structure;

  @Param({"NARROW", "PLANE"})
  Layout layout;

  @Param("20000")
  int n;

  private final IntArrayList found = new IntArrayList();
  private Structure.Graph graph;
  private int[] order;
  private int next;

  /** Builds the graph and checks its answers. */
  @Setup
  public void prepare() {
    Boxes boxes = layout.boxes(n);
    graph = structure.build(boxes);
    Structure.verify(graph, boxes);
    order = IntArrays.shuffle(IntStream.range(0, n).toArray(), new Random(SEED));
  }

  /** One query. */
  @Benchmark
  public int query() {
    found.clear();
    graph.collect(order[next], found);
    next = next + 1 == n ? 0 : next + 1;
    return found.size();
  }
}
