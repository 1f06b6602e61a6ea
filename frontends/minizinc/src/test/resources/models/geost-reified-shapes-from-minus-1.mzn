% Two bars of length 2 overlap if they start at most 1 apart, which 10 of the 16 placements do.
% solutions = 10
include "fzn_geost.mzn";
include "fzn_geost_reif.mzn";
array[1..2, 1..1] of var 0..3: x;
constraint not fzn_geost(1, [|2|1|], [|0|0|], array1d(-1..0, [{1}, {2}]), x, [-1, -1]);
solve satisfy;
