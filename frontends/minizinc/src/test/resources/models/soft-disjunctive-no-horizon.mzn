% One machine takes 12. A second costs 4, and then the longest task decides.
% objective = 9
include "globals.mzn";
array[1..3] of int: d = [4, 3, 5];
array[1..3] of var int: s;
var bool: rent;
constraint forall (start in s) (start >= 0);
constraint rent \/ disjunctive(s, d);
solve minimize max (i in 1..3) (s[i] + d[i]) + 4 * rent;
