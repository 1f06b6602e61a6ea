package dev.vicinity.engine;

import static dev.vicinity.engine.EditedPrecedencesTest.check;

import dev.vicinity.engine.RandomEditor.Call;
import dev.vicinity.engine.RandomEditor.Kind;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class EditedPropagatorsTest {
  @Test
  void entailedPropagatorsRunAgainOnceTheirDomainsWiden() {
    check(EditedPropagatorsTest::different);
  }

  @Test
  void settledPropagatorsLeaveTheDomainsOfAFreshEngine() {
    check(EditedPropagatorsTest::before);
  }

  @Test
  void propagatorsThatWatchAValueLeaveTheDomainsOfAFreshEngine() {
    check(EditedPropagatorsTest::indicator);
  }

  @Test
  void derivedPrecedencesGoWithWhatTheyRestedOn() {
    check(EditedPropagatorsTest::apart);
  }

  @Test
  void derivedPrecedencesWithATermFollowThatTerm() {
    check(EditedPropagatorsTest::delayed);
  }

  @Test
  void propagatorsAndPrecedencesTogetherLeaveTheDomainsOfAFreshEngine() {
    check(
        editor ->
            switch (editor.random.nextInt(8)) {
              case 0 -> different(editor);
              case 1 -> before(editor);
              case 2 -> indicator(editor);
              case 3 -> apart(editor);
              case 4 -> delayed(editor);
              default -> EditedPrecedencesTest.anyKind(editor);
            });
  }

  private static Call different(RandomEditor editor) {
    return call("different", x -> new Different(x[0], x[1]), pair(editor));
  }

  private static Call before(RandomEditor editor) {
    int lag = editor.lag();
    return call("before " + lag, x -> new Before(x[0], lag, x[1]), pair(editor));
  }

  private static Call indicator(RandomEditor editor) {
    int value = editor.random.nextInt(editor.horizon);
    return call("is " + value, x -> new Indicator(x[0], value, x[1]), editor.any(), editor.guard());
  }

  private static Call apart(RandomEditor editor) {
    int gap = 1 + editor.random.nextInt(editor.horizon / 2);
    return call("apart " + gap, x -> new Apart(x[0], gap, x[1]), pair(editor));
  }

  private static Call delayed(RandomEditor editor) {
    int[] pair = pair(editor);
    boolean subtracted = editor.random.nextBoolean();
    return call(
        "delayed, subtracted " + subtracted,
        x -> new Delayed(x[0], x[1], subtracted, x[2], x[3]),
        pair[0],
        editor.any(),
        pair[1],
        editor.guard());
  }

  private static int[] pair(RandomEditor editor) {
    int[] pair = {editor.any(), editor.any()};
    return pair[0] == pair[1] ? pair(editor) : pair;
  }

  private static Call call(String name, Function<int[], Propagator> maker, int... positions) {
    return new Call(
        name,
        Kind.PROPAGATOR,
        positions,
        (engine, x) -> {
          Propagator propagator = maker.apply(x);
          engine.postPropagator(propagator);
          return () -> engine.retract().propagator(propagator);
        });
  }

  private record Different(int a, int b) implements Propagator {
    @Override
    public void watch(Domains domains, Watches watches) {
      watches.add(a, Change.FIXED);
      watches.add(b, Change.FIXED);
    }

    @Override
    public boolean propagate(Store store) {
      Domains domains = store.domains();
      int fixed = domains.isFixed(a) ? a : b;
      int value = domains.min(fixed);
      return !domains.isFixed(fixed)
          || (store.removeRange(a + b - fixed, value, value) && store.entail());
    }
  }

  private record Before(int a, int lag, int b) implements Propagator {
    @Override
    public void watch(Domains domains, Watches watches) {
      watches.add(a, Change.MIN);
      watches.add(b, Change.MAX);
    }

    @Override
    public boolean propagate(Store store) {
      Domains domains = store.domains();
      return store.removeBelow(b, domains.min(a) + lag)
          && store.removeAbove(a, domains.max(b) - lag)
          && (domains.max(a) + lag <= domains.min(b) ? store.entail() : store.settle());
    }
  }

  /** The flag is 1 exactly if the variable has the value. */
  private record Indicator(int variable, int value, int flag) implements Propagator {
    @Override
    public void watch(Domains domains, Watches watches) {
      watches.addValue(variable, value);
      watches.add(flag, Change.FIXED);
    }

    @Override
    public boolean propagate(Store store) {
      Domains domains = store.domains();
      if (domains.max(flag) == 0 || !domains.contains(variable, value)) {
        return store.fix(flag, 0) && store.removeRange(variable, value, value) && store.entail();
      }
      return (domains.min(flag) == 0 && !domains.isFixed(variable))
          || (store.fix(flag, 1) && store.fix(variable, value) && store.entail());
    }
  }

  /** Two variables differ by at least a gap. */
  private record Apart(int a, int gap, int b) implements Propagator {
    @Override
    public void watch(Domains domains, Watches watches) {
      watches.addGap(a, b, -gap);
      watches.addGap(b, a, -gap);
    }

    @Override
    public boolean propagate(Store store) {
      Domains domains = store.domains();
      int later = domains.min(a) + gap > domains.max(b) ? a : b;
      int earlier = a + b - later;
      if (domains.min(later) + gap <= domains.max(earlier)) {
        return true;
      }
      store.postPrecedence(earlier, gap, later);
      return store.entail();
    }
  }

  /** If the flag is 1, b follows a by a term. */
  private record Delayed(int a, int term, boolean subtracted, int b, int flag)
      implements Propagator {
    @Override
    public void watch(Domains domains, Watches watches) {
      watches.add(flag, Change.FIXED);
      for (int variable : new int[] {a, term, b}) {
        watches.add(variable, Change.FIXED);
      }
    }

    @Override
    public boolean propagate(Store store) {
      if (store.domains().min(flag) == 0) {
        return true;
      }
      store.postPrecedence(a, 0, term, subtracted, b);
      return store.entail();
    }
  }
}
