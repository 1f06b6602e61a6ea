package dev.vicinity.engine;

import dev.vicinity.graph.internal.Blocks;

/** The global pass of a stateless rule, as the blocks that its {@link Split} allows. */
final class BlockSubsets implements SubsetSource {
  private final IntersectionGraph graph;
  private final Blocks blocks;

  /** The job of the first block. A part that runs across them is the longest, and so goes first. */
  private final int first;

  private int axis;
  private int count;

  BlockSubsets(IntersectionGraph graph, Rule rule) {
    this.graph = graph;
    first = rule.across == null ? 0 : 1;
    Blocks.Cuts cuts =
        switch (rule.split) {
          case COMPONENTS -> Blocks.Cuts.GAPS;
          case FREE_VALUES -> graph.isLinked() ? Blocks.Cuts.GAPS : Blocks.Cuts.IDLE_POINTS;
          case ANYWHERE -> Blocks.Cuts.ANYWHERE;
        };
    blocks = new Blocks(graph.size(), item -> graph.shadow(item, axis), cuts);
  }

  /** Returns false if there is no place to cut. */
  boolean plan(Worker worker) {
    axis = graph.settleBoxes(worker).widestAxis();
    count = blocks.cut(worker.team);
    return count > 1;
  }

  @Override
  public int jobs() {
    return first + count;
  }

  @Override
  public void gather(int job, Worker worker) {
    if (job < first) {
      worker.subset.addRange(0, graph.size());
    } else {
      blocks.collect(job - first, worker.subset.items);
    }
  }

  @Override
  public boolean isAcross(int job) {
    return job < first;
  }

  @Override
  public boolean isGlobal() {
    return true;
  }
}
