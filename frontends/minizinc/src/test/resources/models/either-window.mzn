% Only the second window reaches past 400,000,000.
% objective = 600000000
var 0..2000000000: x;
constraint x in 10..400000000 \/ x in 600000000..1900000000;
constraint x > 400000000;
solve minimize x;
