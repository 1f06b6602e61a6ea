% Cut five panels from the shortest length of a roll that is 6 wide.
include "globals.mzn";

array[1..5] of int: width = [4, 2, 3, 3, 6];
array[1..5] of int: height = [3, 5, 2, 4, 1];

array[1..5] of var 0..6: x;
array[1..5] of var 0..sum(height): y;
var int: used = max(i in 1..5)(y[i] + height[i]);

constraint forall(i in 1..5)(x[i] + width[i] <= 6);
constraint diffn(x, y, width, height);

solve minimize used;

output ["length used = \(used)\n"];
