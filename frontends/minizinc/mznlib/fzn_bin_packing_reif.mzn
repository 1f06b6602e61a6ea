% It weighs the bin of each item, since the bins may be numbered far apart or have no bounds.
predicate fzn_bin_packing_reif(int: c, array[int] of var int: bin, array[int] of int: w, var bool: holds) =
  holds <-> forall (i in index_set(bin)) (w[i] + sum (j in index_set(bin) where j > i) (w[j] * (bin[j] = bin[i])) <= c);
