package dev.vicinity.bench.internal.micro;

import dev.vicinity.bench.internal.scaling.Plant;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Filter;
import dev.vicinity.engine.Rule;
import dev.vicinity.engine.Scope;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** One job's removals, written to its delta, merged into the domains, and popped. */
@SuppressWarnings("NullAway.Init") // JMH fills the parameters and then calls the setup.
public class MergeBenchmark extends Micro {
  @Param Removal removal;

  /** The removals, each from its own variable. */
  @Param("1000")
  int count;

  private Engine engine;
  private int trigger;

  /** Posts a rule that removes the values once a trigger is fixed. */
  @Setup
  public void prepare() {
    engine = removal.engine(count);
    trigger = engine.newVariable(0, 1);
    Filter remover =
        (subset, domains, delta) -> {
          if (domains.isFixed(trigger)) {
            for (int variable = 0; variable < count; variable++) {
              delta.remove(variable, removal.value);
            }
          }
          return true;
        };
    engine.post(Rule.global(Scope.of(trigger), () -> remover));
  }

  /** One wave and its pop. */
  @Benchmark
  public void merge() {
    fire();
    engine.pop();
  }

  /** Checks one more wave, in the state that the timed ones left. */
  @TearDown
  public void verify() {
    removal.verify(engine.domains(), count, false);
    fire();
    removal.verify(engine.domains(), count, true);
    engine.close();
  }

  private void fire() {
    engine.push();
    engine.fix(trigger, 1);
    Plant.settle(engine);
  }
}
