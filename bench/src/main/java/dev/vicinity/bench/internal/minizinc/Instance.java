package dev.vicinity.bench.internal.minizinc;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/**
 * A model of the MiniZinc/minizinc-benchmarks repository, with one of its data files.
 *
 * @param timed whether it counts towards the median speed
 */
record Instance(String name, String folder, String model, String data, boolean timed) {
  static final String LARGE = "largescheduling";

  /**
   * Timed: each folder whose model calls cumulative, disjunctive, diffn or bin_packing, with data
   * that Gecode does not finish in 3 s. The rest are mostly small, so that proofs can be compared.
   */
  static final List<Instance> ALL =
      List.of(
          timed("cargo", "cargo_coarsePiles", "challenge06_1s_3927"),
          timed("carpet-cutting", "cc_base", "mzn_rnd_test.15"),
          timed("cyclic-rcpsp", "rcmsp", "easy_5"),
          timed("evilshop", "evilshop", "js-ges1-5"),
          timed("filters", "filter", "dct_1_3"),
          timed("flexible-jobshop", "fjsp", "med10"),
          timed("gbac", "gbac", "reduced_UD3-gbac"),
          timed("gfd-schedule", "gfd-schedule2", "n60f7d50m30k10"),
          timed("ghoulomb", "ghoulomb", "4-9-16"),
          timed("jobshop2", "jobshop", "mt10"),
          timed(LARGE, "largecumulative", "instance-3200-3"),
          timed("mapping", "mapping", "mesh3x3_2"),
          timed("mrcpsp", "mrcpsp", "mm_j30/j30_13_1"),
          timed("mspsp", "mspsp", "hard_06"),
          timed("openshop", "openshop", "gp10-4"),
          timed("rcpsp", "rcpsp", "data_psplib/j120/J120_21_4"),
          timed("rcpsp-max", "rcpsp_max", "psp_j30_169"),
          timed("rcpsp-wet", "rcpsp-wet", "j60_19_6-wet"),
          timed("rectangle-packing", "rect_packing", "data_square/rpp22_true"),
          timed("smelt", "smelt", "smelt_3"),
          timed("steelmillslab", "steelmillslab", "bench_16_10"),
          small("costas-array", "CostasArray", "14"),
          small("cutstock", "cutstock", "small_test0"),
          small("fast-food", "fastfood", "ff32"),
          small("golomb", "golomb", "09"),
          small("jobshop", "jobshop", "jobshop_ft06"),
          small("open_stacks", "open_stacks_01", "wbop_10_20_1"),
          small("talent_scheduling", "talent_scheduling", "easy/concert"),
          small("filters", "filter", "dct_2_3"),
          small("jobshop2", "jobshop", "mt06"),
          small(LARGE, "largecumulative", "instance-0100-1"),
          small("mapping", "mapping", "mesh2x2_1"),
          small("mrcpsp", "mrcpsp", "mm_j30/j30_12_3"),
          small("rcpsp-max", "rcpsp_max", "psp_j10_33"),
          small("rectangle-packing", "rect_packing", "data_square/rpp12_true"));

  /**
   * Each folder with data files whose model calls cumulative, disjunctive, diffn or bin_packing, or
   * whose name speaks of a schedule, a shop, packing, cutting or a knapsack. Its data file is the
   * one of median size in bytes, with ties in the order of their paths.
   */
  static final List<Instance> MID_SIZED =
      List.of(
          timed("2DBinPacking", "2DPacking", "class_10/Class10_60_9"),
          timed("bus_scheduling", "bus_scheduling", "r5"),
          timed("cargo", "cargo_coarsePiles", "challenge07_1s_133"),
          timed("carpet-cutting", "cc_base", "mzn_rnd_test.16"),
          timed("cutstock", "cutstock", "type14_TEST6"),
          timed("cyclic-rcpsp", "rcmsp", "medium_3"),
          timed("evilshop", "evilshop", "js-brs2-5"),
          timed("filters", "filter", "fir16_1_2"),
          timed("flexible-jobshop", "fjsp", "med10"),
          timed("gbac", "gbac", "UD4-gbac"),
          timed("gfd-schedule", "gfd-schedule2", "n50f7d40m10k4"),
          timed("ghoulomb", "ghoulomb", "4-8-20"),
          timed("jobshop", "jobshop", "jobshop_la23"),
          timed("jobshop2", "jobshop", "la03"),
          timed("largescheduling", "largecumulative", "instance-0800-1"),
          timed("mapping", "mapping", "mesh4x4_1"),
          timed("mrcpsp", "mrcpsp", "mm_c21/c21_14_7"),
          timed("mspsp", "mspsp", "medium_07"),
          timed("multi-knapsack", "mknapsack", "mknap2-31"),
          timed("openshop", "openshop", "gp10-4"),
          timed("rcpsp", "rcpsp", "data_psplib/j60/J60_26_6"),
          timed("rcpsp-max", "rcpsp_max", "psp_c_362"),
          timed("rcpsp-wet", "rcpsp-wet", "j60_19_6-wet"),
          timed("rectangle-packing", "rect_packing", "data_square/rpp25_true"),
          timed("ship-schedule", "ship-schedule.cp", "6Ships"),
          timed("smelt", "smelt", "smelt_3"),
          timed("steelmillslab", "steelmillslab", "bench_16_10"),
          timed("talent_scheduling", "talent_scheduling", "medium/film103"));

  /** The instances with some names, or all of them for no name. Each must have its files. */
  static List<Instance> chosen(
      List<Instance> all, List<String> only, Path models, CommandLine command) {
    List<String> names = all.stream().map(Instance::name).toList();
    for (String name : only) {
      if (!names.contains(name)) {
        throw new ParameterException(command, "--only: " + name + " is not among " + names);
      }
    }
    List<Instance> chosen =
        all.stream().filter(instance -> only.isEmpty() || only.contains(instance.name())).toList();
    for (Instance instance : chosen) {
      for (Path file : instance.files(models)) {
        if (!Files.isRegularFile(file)) {
          throw new ParameterException(command, "--models: there is no file " + file);
        }
      }
    }
    return chosen;
  }

  private static Instance timed(String folder, String model, String data) {
    return new Instance(folder, folder, model, data, true);
  }

  private static Instance small(String folder, String model, String data) {
    return new Instance(folder + "-small", folder, model, data, false);
  }

  List<Path> files(Path models) {
    return List.of(
        models.resolve(folder).resolve(model + ".mzn"),
        models.resolve(folder).resolve(data + ".dzn"));
  }
}
