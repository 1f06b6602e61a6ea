% Tasks share one crew, and some must follow others. Finish as early as possible.
include "globals.mzn";

enum Task;
array[Task] of int: duration;
array[Task] of int: workers;
array[Task] of set of Task: after;
int: crew;

array[Task] of var 0..sum(duration): start;
var int: makespan = max(t in Task)(start[t] + duration[t]);

constraint forall(t in Task, earlier in after[t])(start[earlier] + duration[earlier] <= start[t]);
constraint cumulative(start, duration, workers, crew);

solve :: int_search(start, smallest, indomain_min) minimize makespan;

output ["\(t) starts on day \(start[t])\n" | t in Task] ++ ["makespan = \(makespan)\n"];
