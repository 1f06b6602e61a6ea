include "fzn_disjunctive_strict_opt.mzn";
include "vicinity_definitions.mzn";

predicate fzn_disjunctive_strict_reif(array[int] of var int: s, array[int] of var int: d, var bool: holds) =
  holds <-> vicinity_in_sequence(array1d(s), array1d(d), [true | start in s], true);

predicate fzn_disjunctive_strict_imp(array[int] of var int: s, array[int] of var int: d, var bool: holds) =
  forall (duration in d) (holds -> duration >= 0) /\
  vicinity_disjunctive_strict_opt(s, [vicinity_at_least_0(duration) | duration in d], [holds | start in s]);
