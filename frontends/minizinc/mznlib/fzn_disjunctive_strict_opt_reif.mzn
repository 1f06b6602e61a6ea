include "fzn_disjunctive_strict_opt.mzn";
include "vicinity_definitions.mzn";

predicate fzn_disjunctive_strict_opt_reif(array[int] of var opt int: s, array[int] of var int: d, var bool: holds) =
  holds <-> vicinity_in_sequence([deopt(start) | start in s], array1d(d), [occurs(start) | start in s], true);

predicate fzn_disjunctive_strict_opt_imp(array[int] of var opt int: s, array[int] of var int: d, var bool: holds) =
  forall (duration in d) (holds -> duration >= 0) /\
  vicinity_disjunctive_strict_opt(
    [vicinity_start(start) | start in s], [vicinity_at_least_0(duration) | duration in d],
    [holds /\ occurs(start) | start in s]);
