include "fzn_disjunctive_opt.mzn";
include "vicinity_definitions.mzn";

predicate fzn_disjunctive_reif(array[int] of var int: s, array[int] of var int: d, var bool: holds) =
  holds <-> vicinity_in_sequence(array1d(s), array1d(d), [true | start in s], false);

predicate fzn_disjunctive_imp(array[int] of var int: s, array[int] of var int: d, var bool: holds) =
  forall (duration in d) (holds -> duration >= 0) /\
  vicinity_disjunctive_opt(s, [vicinity_at_least_0(duration) | duration in d], [holds | start in s]);
