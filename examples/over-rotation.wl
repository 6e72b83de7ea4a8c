(* The repetition code under a coherent over-rotation by the angle t, beside its Pauli twirl. *)

coherent = CircuitTensor["repetition-coherent.stim"];
twirled = CircuitTensor["repetition-twirled.stim"];
Print["Infidelity: ", Series[1 - ProcessFidelity[coherent], {t, 0, 4}]]
Print["Rotation that is left: ", Series[Entry[coherent, "Y", "Z"], {t, 0, 3}]]

(* By hand: each qubit gets c I + s X. A syndrome keeps one set of flips and its complement,
   which the correction turns into a logical X. *)
{c, s} = {Cos[t/2], -I Sin[t/2]};
branch[stay_, flip_] := LinearMap[{{stay, flip}, {flip, stay}}];
Claim["over-rotation/coherent", coherent, branch[c^3, s^3] + 3 branch[c^2 s, c s^2]]

(* The twirl flips each qubit with probability q, and fails if two or three flip. *)
q = Sin[t/2]^2;
Claim["over-rotation/twirl-of-one-qubit", Twirl[Gate["R_X", t/Pi]], Gate["X_ERROR", q]]
Claim["over-rotation/twirled", twirled, Gate["X_ERROR", 3 q^2 (1 - q) + q^3]]

(* One round has the same fidelity either way, but the coherent channel still rotates. *)
Claim["over-rotation/same-twirl", Twirl[coherent], twirled]
Claim["over-rotation/first-difference", FirstDifference[coherent, twirled],
  <|"input" -> "Y", "output" -> "Z", "first" -> Sin[t]^3/2, "second" -> 0|>]
