package dev.vicinity.filters.cumulative;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;
import dev.vicinity.engine.Outcome;
import dev.vicinity.filters.task.TaskVariable;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;

class LongPropagationTest {
  @Test
  void theTrailDoesNotGrowWithTheWavesOfOneLevel() {
    int length = 300_000;
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    try (Engine engine = new Engine(EngineOptions.defaults().withThreads(1))) {
      int longStart = engine.newVariable(0, length - 1);
      int shortStart = engine.newVariable(0, length - 1);
      int one = engine.constant(1);
      engine.post(
          new Cumulative(one)
              .add(TaskVariable.ofLength(engine, longStart, length), one)
              .add(TaskVariable.ofLength(engine, shortStart, 1), one));
      engine.push();
      engine.postPrecedence(longStart, 0, shortStart);

      long before = threads.getCurrentThreadAllocatedBytes();
      assertEquals(Outcome.FAILED, engine.propagate());
      long allocated = threads.getCurrentThreadAllocatedBytes() - before;

      assertTrue(allocated < 8L * length, allocated + " bytes");
      engine.pop();
      assertEquals(length - 1, engine.domains().max(longStart));
    }
  }
}
