package dev.vicinity.minizinc.internal.read;

import java.util.List;

/** Something to print in each solution. A single variable has one term and no index sets. */
public record Output(String name, boolean isBoolean, List<Ranges> indexSets, Terms terms) {}
