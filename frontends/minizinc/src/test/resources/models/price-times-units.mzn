% A parabola, whose top is at a price of 500.
% objective = 5000000000
var int: price;
var int: units;
constraint price >= 0 /\ units >= 0 /\ units = 20000000 - 20000 * price;
solve maximize price * units;
