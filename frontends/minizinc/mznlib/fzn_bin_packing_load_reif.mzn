include "vicinity_definitions.mzn";

predicate fzn_bin_packing_load_reif(array[int] of var int: load, array[int] of var int: bin, array[int] of int: w,
                                    var bool: holds) =
  holds <-> forall (item in bin) (item in index_set(load)) /\
            forall (which in index_set(load)) (vicinity_load(which, bin, w) = load[which]);
