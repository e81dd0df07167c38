{ A cube of 1,000 a kilometre out, with a chamfer far smaller than single precision can tell there. }
BeginXtrd(0, 1000);
ClosePoly;
Poly(1000000, 0, 1001000, 0, 1001000, 999.99999, 1000999.99999, 1000, 1000000, 1000);
EndXtrd;
