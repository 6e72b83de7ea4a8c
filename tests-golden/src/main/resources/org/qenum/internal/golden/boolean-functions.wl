(* Appendix B: and, or and mux. *)

and = ClassicalFunction[{Bit, Bit}, Bit, Min];
or = ClassicalFunction[{Bit, Bit}, Bit, Max];
mux = ClassicalFunction[{Bit, Bit, Bit}, Bit, If[#1 == 0, #2, #3] &];

(* The printed case formula of a function of two bits, given its sign where beta is 1. *)
cases[sign_] := Flatten[Table[Which[a0 == a1 == beta == 0, 1, beta == 1, sign[a0, a1]/2, True, 0],
  {a0, 0, 1}, {a1, 0, 1}, {beta, 0, 1}]];

Claim["B/and-cases", Flatten[TensorMatrix[and]], cases[(-1)^(#1 #2) &]]
Claim["B/and", and, TensorOf[{Bit, Bit}, Bit,
  e["II", "I"] + 1/2 (e["II", "Z"] + e["IZ", "Z"] + e["ZI", "Z"] - e["ZZ", "Z"])]]
Erratum["B/or-cases", Flatten[TensorMatrix[or]],
  cases[(-1)^(1 + #1 #2) &], cases[(-1)^((1 + #1) (1 + #2)) &],
  "the sign is (-1)^((1 + a0) (1 + a1)); the tensor printed below it is right"]
Claim["B/or", or, TensorOf[{Bit, Bit}, Bit,
  e["II", "I"] + 1/2 (-e["II", "Z"] + e["IZ", "Z"] + e["ZI", "Z"] + e["ZZ", "Z"])]]
Claim["B/mux-cases", Flatten[TensorMatrix[mux]], Flatten[Table[
  Which[a0 == a1 == a2 == beta == 0, 1, beta == Mod[a1 + a2, 2] == 1, (-1)^(a0 a2)/2, True, 0],
  {a0, 0, 1}, {a1, 0, 1}, {a2, 0, 1}, {beta, 0, 1}]]]
Claim["B/mux", mux, TensorOf[{Bit, Bit, Bit}, Bit,
  e["III", "I"] + 1/2 (e["IIZ", "Z"] + e["IZI", "Z"] - e["ZIZ", "Z"] + e["ZZI", "Z"])]]
