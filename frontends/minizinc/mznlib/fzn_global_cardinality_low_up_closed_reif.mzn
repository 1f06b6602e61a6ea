include "fzn_global_cardinality_low_up.mzn";
include "fzn_global_cardinality_low_up_reif.mzn";

predicate fzn_global_cardinality_low_up_closed_reif(
  array[int] of var int: x, array[int] of int: cover, array[int] of int: lbound, array[int] of int: ubound,
  var bool: holds) =
  let { set of int: allowed = array2set(cover) } in
  holds <-> forall (item in x) (item in allowed) /\ fzn_global_cardinality_low_up(x, cover, lbound, ubound);
