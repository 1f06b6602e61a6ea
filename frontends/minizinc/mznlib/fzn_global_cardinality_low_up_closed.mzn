include "fzn_global_cardinality_low_up.mzn";

% The standard version also adds up the bounds, which loses solutions when the cover repeats a value.
predicate fzn_global_cardinality_low_up_closed(
  array[int] of var int: x, array[int] of int: cover, array[int] of int: lbound, array[int] of int: ubound) =
  let { set of int: allowed = array2set(cover) } in
  forall (item in x) (item in allowed) /\ fzn_global_cardinality_low_up(x, cover, lbound, ubound);
