(* Section VIII, second part: the error paths of the perfect code and two surface codes. *)

support[pauli_] := Select[Range[StringLength[pauli]], StringTake[pauli, {#}] =!= "I" &] - 1;
blank[n_] := StringJoin[Table["I", {n}]];
qubits[pauli_] := Range[StringLength[pauli]] - 1;
measured[s_, none_, m_] := BlockWeights[support[s], {blank[Length[support[s]]] -> none}, m];
idle[s_, none_] := QuditWeights[Complement[qubits[s], support[s]], {"I" -> none}, c];

(* The perfect code. *)
perfect = Code["perfect"];
model[wz_, wm_, wc_] := Flatten[{QuditWeights[Range[0, 4], {"I" -> wz}, z],
  Map[{measured[#, wm, m], idle[#, wc]} &, Generators[perfect]]}];

Claim["VIII/perfect-generators", Generators[perfect], {"XZZXI", "IXZZX", "XIXZZ", "ZXIXZ"}]
Claim["VIII/perfect-stabilizer-sum", StabilizerSum[perfect, model[wz, wm, wc]],
  wc^4 wm^4 wz^5 + 3 c^4 m^4 wz z^4 + 12 c^3 m^4 wc wz z^4]
Claim["VIII/perfect-normalizer-sum", NormalizerSum[perfect, model[wz, wm, wc]],
  wc^4 wm^4 wz^5 + 12 c^3 m^4 wc wz^2 z^3 + 18 c^2 m^4 wc^2 wz^2 z^3 +
  3 c^4 m^4 wz z^4 + 12 c^3 m^4 wc wz z^4 + 18 c^4 m^4 z^5]

perfectB := perfectB = Truncate[PathsToNormalizer[perfect, model[1, 1, 1]], 3];
perfectA := perfectA = Truncate[PathsToCoset[perfect, model[1, 1, 1]], 3];
Claim["VIII/perfect-b", perfectB,
  1 + 60 m + 960 m z + 12 c z + 24390 m^2 + 768 c m + 30 z^3 + 5760 m z^2 + 72 c z^2 +
  365760 m^2 z + 11472 c m z + 54 c^2 z + 4145340 m^3 + 292608 c m^2 + 3456 c^2 m + 12 c^3]
Claim["VIII/perfect-a", perfectA,
  1 + 12 m + 240 m z + 12 c z + 6102 m^2 + 192 c m + 1440 m z^2 + 91440 m^2 z + 2832 c m z +
  1036332 m^3 + 73152 c m^2 + 864 c^2 m]
Claim["VIII/perfect-logical", perfectB - perfectA,
  48 m + 720 m z + 18288 m^2 + 576 c m + 30 z^3 + 4320 m z^2 + 72 c z^2 + 274320 m^2 z +
  8640 c m z + 54 c^2 z + 3109008 m^3 + 219456 c m^2 + 2592 c^2 m + 12 c^3]

(* The surface code of distance 3, with a variable for each size of plaquette. *)
surface3 = Code["surface:3"];
plaquettes = Map[{measured[#, 1, If[Length[support[#]] == 4, m4, m2]], idle[#, 1]} &,
  Generators[surface3]];
columns = Append[plaquettes, QuditWeights[Range[0, 8], {"I" -> 1}, z]];
row[s_] := Append[Map[ErrorWeight[#, s] &, columns], ErrorWeight[Flatten[columns], s]];

Claim["VIII/d3-generators", Generators[surface3], {"ZZIZZIIII", "IIIIZZIZZ", "IXXIXXIII",
  "IIIXXIXXI", "IIZIIZIII", "IIIZIIZII", "XXIIIIIII", "IIIIIIIXX"}]
Claim["VIII/d3-stabilizers", StabilizerSum[surface3, {}], 256]
Claim["VIII/table-row-1", row["ZZIZZIIII"],
  {m4, m4 c^3, m4 c^2, m4 c^2, c^4, m2 c^3, m2 c^2, c^4, z^4, m4^4 m2^2 c^20 z^4}]
Claim["VIII/table-row-2", row["IIIIZZIZZ"],
  {m4 c^3, m4, m4 c^2, m4 c^2, m2 c^3, c^4, c^4, m2 c^2, z^4, m4^4 m2^2 c^20 z^4}]
Claim["VIII/table-row-3", row["IXXIXXIII"],
  {m4 c^2, m4 c^2, m4, m4 c^3, m2 c^2, c^4, m2 c^3, c^4, z^4, m4^4 m2^2 c^20 z^4}]
Claim["VIII/table-row-4", row["IIIXXIXXI"],
  {m4 c^2, m4 c^2, m4 c^3, m4, c^4, m2 c^2, c^4, m2 c^3, z^4, m4^4 m2^2 c^20 z^4}]
Claim["VIII/table-row-5", row["IIZIIZIII"],
  {c^2, m4 c, m4, c^2, m2, c^2, c^2, c^2, z^2, m4^2 m2 c^11 z^2}]
Claim["VIII/table-row-6", row["IIIZIIZII"],
  {m4 c, c^2, c^2, m4, c^2, m2, c^2, c^2, z^2, m4^2 m2 c^11 z^2}]
Claim["VIII/table-row-7", row["XXIIIIIII"],
  {m4, c^2, m4 c, c^2, c^2, c^2, m2, c^2, z^2, m4^2 m2 c^11 z^2}]
Claim["VIII/table-row-8", row["IIIIIIIXX"],
  {c^2, m4, c^2, m4 c, c^2, c^2, c^2, m2, z^2, m4^2 m2 c^11 z^2}]
Claim["VIII/d3-stabilizer-sum", StabilizerSum[surface3, Flatten[columns]],
  1 + 4 m4^2 m2 c^11 z^2 + 8 m4^4 m2^2 c^20 z^4 + 8 m4^4 m2^2 c^21 z^4 + 4 m4^3 m2^2 c^22 z^4 +
  2 m4^4 m2^2 c^22 z^4 + 32 m4^4 m2^3 c^31 z^6 + 32 m4^4 m2^3 c^32 z^6 + 8 m4^4 m2^4 c^32 z^6 +
  4 m4^4 m2^3 c^33 z^6 + 16 m4^4 m2^4 c^33 z^6 + 8 m4^4 m2^4 c^34 z^6 + 56 m4^4 m2^4 c^42 z^8 +
  56 m4^4 m2^4 c^43 z^8 + 17 m4^4 m2^4 c^44 z^8]

(* The number of paths up to an order, the empty one included, without idling errors. *)
modes[n_] := Entry[UniformPauli[n, 1, x], blank[n], blank[n]];
allPaths[code_, n_, order_] := Truncate[
  modes[1]^n Apply[Times, Map[modes[Length[support[#]]] &, Generators[code]]], order] /. x -> 1;
Claim["VIII/d3-all-paths", allPaths[surface3, 9, 3], 104183380]
Claim["VIII/d5-all-paths", allPaths[Code["surface:5"], 25, 5], 6395354893463716]
