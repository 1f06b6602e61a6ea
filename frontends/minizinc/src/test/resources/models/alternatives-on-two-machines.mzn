% objective = 12
% The shortest options total 22, but the first two tasks then put 13 on one machine, and moving the second adds 1.
include "globals.mzn";
array[1..5, 1..2] of int: d = [| 7, 9 | 6, 7 | 9, 4 | 3, 3 | 2, 2 |];
array[1..5] of var 0..30: s; array[1..5] of var 0..9: len; array[1..5, 1..2] of var opt 0..30: o; var 0..40: finish;
constraint forall (i in 1..5) (alternative(s[i], len[i], o[i, ..], d[i, ..]) /\ s[i] + len[i] <= finish);
constraint forall (k in 1..2) (disjunctive(o[.., k], d[.., k]));
solve minimize finish;
