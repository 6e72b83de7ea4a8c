(* 15-to-1 distillation with real T gates, each followed by a Z error with probability p. *)

kept = PostSelect[CircuitTensor["distillation-t.stim"], 1 -> 0, 2 -> 0, 3 -> 0, 4 -> 0];
magic = State[{1, Exp[I Pi/4]}/Sqrt[2]];
wrong = 1 - ProcessFidelity[kept, magic];
Print["Error of the distilled state: ", Series[wrong, {p, 0, 4}]]

(* By hand: the errors that pass are the words of the Hamming code, and the odd ones do harm.
   Its dual has 15 words of weight 8, so the MacWilliams identity gives both sums. *)
x = 1 - 2 p;
accepted = (1 + 15 x^8)/16;
undetected = (1 - 15 x^7 + 15 x^8 - x^15)/32;
Claim["distillation/accepted", AcceptProbability[kept], accepted]
Claim["distillation/error", wrong, undetected/accepted]

(* The shortest are the triples of points on a line of the projective space PG(3, 2). *)
lines = Count[Subsets[Rest[Tuples[{0, 1}, 4]], {3}], t_ /; Mod[Total[t], 2] == {0, 0, 0, 0}];
Claim["distillation/lines", Truncate[wrong, 3], lines p^3]
Claim["distillation/leading-order", Truncate[wrong, 3], 35 p^3]

(* Counting faults in the Clifford form of the circuit gives the same. *)
counted = FailureRates["distillation.stim", "order" -> 15];
Claim["distillation/counted", {counted["accepted"], counted["undetected"]}, {accepted, undetected}]
Claim["distillation/shortest-paths", FaultDistance["distillation.stim"]["count"], 35 p^3]
