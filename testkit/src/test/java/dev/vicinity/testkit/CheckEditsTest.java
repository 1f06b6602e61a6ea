package dev.vicinity.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Constraint;
import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Filter;
import dev.vicinity.engine.Item;
import dev.vicinity.engine.Rule;
import dev.vicinity.engine.Scope;
import dev.vicinity.engine.Subset;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The subject is a limit on the guests in each slot, by a filter that knows nothing of edits. */
class CheckEditsTest {
  private static final int SEEDS = Integer.getInteger("seeds", 4);

  @Test
  void acceptsAPlainStatelessFilter() {
    long consistent =
        Harness.checkEdits(0, SEEDS, random -> guests(random, 5, 4, plain(1)).withOneFixpoint());
    assertTrue(consistent > 200L * SEEDS, "consistent fixpoints: " + consistent);
  }

  @Test
  void acceptsItOnTooManyVariablesToEnumerate() {
    Harness.checkEdits(
        0, 1 + SEEDS / 4, random -> guests(random, 40, 30, plain(1)).withOneFixpoint());
  }

  @Test
  void acceptsItAsAGlobalRuleAndBySolutionsAlone() {
    Function<int[], Constraint> global = x -> Rule.global(Scope.of(x), () -> new Seats(d -> 1));
    Harness.checkEdits(0, SEEDS, random -> guests(random, 4, 4, global).withOneFixpoint());
    Harness.checkEdits(0, SEEDS, random -> guests(random, 4, 4, plain(1)));
  }

  @Test
  void acceptsACapacityAndItemsThatShareVariables() {
    Harness.checkEdits(
        0,
        SEEDS,
        random ->
            withCapacity(
                random,
                (scope, capacity) ->
                    Rule.decomposable(scope, () -> new Seats(domains -> domains.max(capacity)))
                        .watchingMax(capacity)));
  }

  @Test
  void catchesAFilterThatSpecialisesOnTheDomainsAtPosting() {
    Limit asPosted =
        (scope, capacity) ->
            engine -> {
              int seats = engine.domains().max(capacity);
              return Rule.decomposable(
                      scope, () -> new Seats(d -> Math.min(seats, d.max(capacity))))
                  .watchingMax(capacity)
                  .rules(engine);
            };
    Function<RandomGenerator, LiveInstance> instances = random -> withCapacity(random, asPosted);
    String message = caught(0, instances);
    long seed = Long.parseLong(message.replaceAll("(?s).*\nseed: (\\d+).*", "$1"));
    assertEquals(message, caught(seed, instances));
    String edits = message.substring(message.indexOf("edits:"));
    assertTrue(edits.contains("post the constraint") && edits.lines().count() < 20, message);
  }

  @Test
  void catchesAFilterThatKeepsItsPostedVariablesBySolutionsAlone() {
    Function<int[], Constraint> closed =
        x -> {
          Filter seats = new Seats(domains -> 1);
          return Rule.global(
              Scope.of(x),
              () ->
                  (subset, domains, delta) ->
                      subset.size() > x.length || seats.filter(subset, domains, delta));
        };
    String message = caught(0, random -> guests(random, 4, 3, closed));
    assertTrue(message.contains("accepted the non-solution"), message);
    assertTrue(message.contains("add item"), message);
  }

  @Test
  void refusesPositionsThatAreNoVariables() {
    LiveInstance instance = LiveInstance.of(new int[][] {{1}}, (i, x) -> true, (e, x, i) -> null);
    assertThrows(IllegalArgumentException.class, () -> instance.holding(1));
    assertThrows(
        IllegalArgumentException.class,
        () -> instance.withItems(new int[][] {{-1}}, instance.items));
  }

  private static String caught(long seed, Function<RandomGenerator, LiveInstance> instances) {
    return assertThrows(AssertionError.class, () -> Harness.checkEdits(seed, 10, instances))
        .getMessage();
  }

  private static Function<int[], Constraint> plain(int seats) {
    return x -> Rule.decomposable(Scope.of(x), () -> new Seats(domains -> seats));
  }

  private static LiveInstance guests(
      RandomGenerator random, int count, int slots, Function<int[], Constraint> constraint) {
    return LiveInstance.of(
        domains(count, guest -> slots(random, slots)),
        (items, values) -> fits(select(values, items), 1),
        (engine, x, items) -> constraint.apply(select(x, items)));
  }

  /** Variable 0 is the capacity. */
  private static LiveInstance withCapacity(RandomGenerator random, Limit limit) {
    int[] guests = random.ints(6, 1, 5).toArray();
    return LiveInstance.of(
            domains(5, variable -> variable == 0 ? new int[] {1, 2, 3} : slots(random, 3)),
            (items, values) -> fits(select(values, select(guests, items)), values[0]),
            (engine, x, items) -> limit.on(Scope.of(select(x, select(guests, items))), x[0]))
        .withItems(
            domains(guests.length, item -> new int[] {guests[item]}),
            (engine, x, item, numbers) -> Item.of(x[guests[item]]))
        .withOneFixpoint();
  }

  private static int[][] domains(int count, IntFunction<int[]> each) {
    return IntStream.range(0, count).mapToObj(each).toArray(int[][]::new);
  }

  private static int[] slots(RandomGenerator random, int slots) {
    int first = random.nextInt(slots - 1);
    return random.ints(3, first, first + 3).toArray();
  }

  private static int[] select(int[] all, int[] positions) {
    return Arrays.stream(positions).map(position -> all[position]).toArray();
  }

  private static boolean fits(int[] slots, int seats) {
    return Arrays.stream(slots)
        .allMatch(slot -> Arrays.stream(slots).filter(other -> other == slot).count() <= seats);
  }

  private interface Limit {
    Constraint on(Scope guests, int capacity);
  }

  private record Seats(ToIntFunction<Domains> seats) implements Filter {
    @Override
    public boolean filter(Subset subset, Domains domains, Delta delta) {
      int[] guests = IntStream.range(0, subset.size()).map(subset::variable).toArray();
      int[] taken = Arrays.stream(guests).filter(domains::isFixed).map(domains::min).toArray();
      int most = seats.applyAsInt(domains);
      for (int slot : taken) {
        boolean full = Arrays.stream(taken).filter(other -> other == slot).count() == most;
        for (int guest : guests) {
          if (full && !domains.isFixed(guest) && !delta.remove(guest, slot)) {
            return false;
          }
        }
      }
      return fits(taken, most);
    }
  }
}
