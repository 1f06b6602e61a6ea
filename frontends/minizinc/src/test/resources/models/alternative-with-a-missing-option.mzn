% objective = 7
% The task cannot use the second machine, and ends at 2 + 9 on the first or at 4 + 3 on the third.
include "globals.mzn";
var 0..20: start; var 0..20: length; var opt 2..20: first; var opt 4..20: third;
constraint alternative(start, length, [first, <>, third], [9, 1, 3]);
constraint disjunctive([first, <>, 15], [9, 1, 2]);
solve minimize start + length;
