% No two tasks fit together, so keeping the limit takes 11. Breaking it takes 6, and costs 20.
% objective = 11
include "globals.mzn";
array[1..3] of int: d = [6, 2, 3];
array[1..3] of var int: s;
var bool: kept = cumulative(s, d, [3, 2, 2], 3) /\ cumulative(s, d, [1, 1, 1], 2);
constraint forall (start in s) (start >= 0);
solve minimize max (i in 1..3) (s[i] + d[i]) + 20 * (1 - kept);
