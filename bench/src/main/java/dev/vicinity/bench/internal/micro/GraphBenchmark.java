package dev.vicinity.bench.internal.micro;

import dev.vicinity.graph.internal.Boxes;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** Builds a graph from boxes. */
@SuppressWarnings("NullAway.Init") // JMH fills the parameters and then calls the setup.
public class GraphBenchmark extends Micro {
  @Param Structure structure;

  @Param({"NARROW", "PLANE"})
  Layout layout;

  /** The items. */
  @Param("20000")
  int count;

  private Boxes boxes;
  private Structure.Graph graph;

  /** Lays out the boxes. */
  @Setup
  public void prepare() {
    boxes = layout.boxes(count);
  }

  /** One whole build. */
  @Benchmark
  public void build() {
    graph = structure.build(boxes);
  }

  /** Checks the last graph that was timed. */
  @TearDown
  public void verify() {
    Structure.verify(graph, boxes);
  }
}
