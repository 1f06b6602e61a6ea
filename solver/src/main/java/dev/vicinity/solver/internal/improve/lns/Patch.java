package dev.vicinity.solver.internal.improve.lns;

import it.unimi.dsi.fastutil.ints.IntList;

/**
 * New starts for some tasks, which are valid while everything else stays as it was indexed.
 *
 * @param from the beginning of a closed span that holds those tasks, before and after
 */
record Patch(int from, int to, IntList tasks, IntList starts) {}
