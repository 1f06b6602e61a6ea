include "vicinity_definitions.mzn";

predicate fzn_bin_packing_capa_reif(array[int] of int: c, array[int] of var int: bin, array[int] of int: w,
                                    var bool: holds) =
  holds <-> forall (item in bin) (item in index_set(c)) /\
            forall (which in index_set(c)) (vicinity_load(which, bin, w) <= c[which]);
