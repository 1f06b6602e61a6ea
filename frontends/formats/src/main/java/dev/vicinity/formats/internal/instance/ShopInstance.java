package dev.vicinity.formats.internal.instance;

import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.formats.internal.table.Shop;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.write.Listing;
import dev.vicinity.solver.Model;
import dev.vicinity.solver.Resource;
import dev.vicinity.solver.Task;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A job shop. Operation 2 of job 7 is the task {@code J7.2}, which no spreadsheet takes for a
 * number or a date.
 *
 * @param capacities by machine, for those that the user has given one in place of 1
 */
public record ShopInstance(Shop shop, Map<Integer, Integer> capacities, List<String> notes)
    implements ScheduleInstance {
  @Override
  public Optional<String> lacksResource(String name) {
    if (shop.machine(name).isPresent()) {
      return Optional.empty();
    }
    String range =
        Shop.machineName(shop.firstMachine()) + " to " + Shop.machineName(shop.lastMachine());
    return Optional.of("no machine is named " + InputException.quote(name) + "; there is " + range);
  }

  @Override
  public ShopInstance withCapacity(String name, int capacity) {
    Map<Integer, Integer> changed = new HashMap<>(capacities);
    changed.put(shop.machine(name).orElseThrow(), capacity);
    return new ShopInstance(shop, Map.copyOf(changed), notes);
  }

  @Override
  public Model model(Goal goal) {
    Model model = new Model();
    addJobs(model);
    List<Task> tasks = model.tasks();
    int peakMachine =
        goal instanceof Goal.Peak peak ? shop.machine(peak.resource()).orElseThrow() : -1;
    int[][] operations = shop.operationsByMachine();
    for (int machine = 0; machine < operations.length; machine++) {
      if (machine == peakMachine || operations[machine].length == 0) {
        continue;
      }
      if (capacities.getOrDefault(machine, 1) == 1) {
        model.disjunctive(Arrays.stream(operations[machine]).mapToObj(tasks::get).toList());
      } else {
        addResource(model, machine, operations);
      }
    }
    if (goal instanceof Goal.Peak) {
      model.minimizePeak(addResource(model, peakMachine, operations));
    } else if (goal instanceof Goal.Makespan) {
      model.minimizeMakespan();
    }
    return model;
  }

  @Override
  public List<Listing.Text> carried() {
    return List.of(new Listing.Text("machine", row -> Shop.machineName(shop.machines()[row])));
  }

  private void addJobs(Model model) {
    StringBuilder id = new StringBuilder();
    int operation = 0;
    for (int job = 0; job < shop.jobEnds().length; job++) {
      id.setLength(0);
      int prefix = id.append('J').append(job + 1).append('.').length();
      Task previous = null;
      for (int step = 1; operation < shop.jobEnds()[job]; step++) {
        id.setLength(prefix);
        Task task = model.task(id.append(step).toString(), shop.durations()[operation++]);
        previous = previous == null ? task : task.after(previous);
      }
    }
  }

  private Resource addResource(Model model, int machine, int[][] operations) {
    Resource resource =
        model.resource(Shop.machineName(machine), capacities.getOrDefault(machine, 1));
    if (machine < operations.length) {
      List<Task> tasks = model.tasks();
      for (int operation : operations[machine]) {
        tasks.get(operation).uses(resource, 1);
      }
    }
    return resource;
  }
}
