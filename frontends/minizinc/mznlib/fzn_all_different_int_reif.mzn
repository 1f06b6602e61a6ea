predicate fzn_all_different_int_reif(array[int] of var int: x, var bool: holds) =
  holds <-> not exists (i, j in index_set(x) where i < j) (x[i] = x[j]);
