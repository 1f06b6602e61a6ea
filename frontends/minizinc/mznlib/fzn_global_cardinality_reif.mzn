include "vicinity_definitions.mzn";

% The standard version also adds up the counts, which loses solutions when the cover repeats a value.
predicate fzn_global_cardinality_reif(array[int] of var int: x, array[int] of int: cover,
                                      array[int] of var int: counts, var bool: holds) =
  holds <-> forall (i in index_set(cover)) (vicinity_count(x, cover[i]) = counts[i]);
