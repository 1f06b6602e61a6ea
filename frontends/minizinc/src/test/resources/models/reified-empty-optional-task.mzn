% The second task fits inside the first only with no duration, which costs 2. Overtime costs 9.
% objective = 2
include "globals.mzn";
var opt 100..200: start;
var 0..50: duration;
var bool: overtime;
constraint occurs(start);
constraint overtime <-> not cumulative([0, start, 90000], [90000, duration, 10], [3, 2, 1], 4);
solve minimize 9 * overtime + 2 * (duration = 0);
