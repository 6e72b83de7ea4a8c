(* Teleportation of a qutrit, with noise on the receiver's half of the pair. *)

qutrit = Quantum[3];
fourier = Table[Exp[2 Pi I j k/3], {j, 0, 2}, {k, 0, 2}]/Sqrt[3];
pair = State[{qutrit, qutrit}, Flatten[IdentityMatrix[3]]/Sqrt[3]];
subtract = LinearMap[{qutrit, qutrit}, {qutrit, qutrit},   (* |a, b> goes to |a, b - a> *)
  Table[Boole[row == 3 Quotient[k, 3] + Mod[k - Quotient[k, 3], 3]], {row, 0, 8}, {k, 0, 8}]];
powers[label_] :=
  Selector[Table[LinearMap[MatrixPower[BasisOperator[qutrit, label], k]], {k, 0, 2}]];

teleport[noise_] := Then[Wire[qutrit],
  pair -> {}, noise -> 2,
  subtract -> {0, 1},
  DestructiveMeasurement[qutrit, fourier] -> 0,
  DestructiveMeasurement[qutrit, IdentityMatrix[3]] -> 1,
  powers["X2"] -> {1, 2},
  powers["Z"]];

Claim["qutrit-teleportation/noiseless", teleport[Wire[qutrit]], Wire[qutrit]]
Claim["qutrit-teleportation/depolarized", teleport[Depolarizing[qutrit, p]],
  Depolarizing[qutrit, p]]

(* Both upper levels decay to the lowest with probability g. *)
kraus = {DiagonalMatrix[{1, Sqrt[1 - g], Sqrt[1 - g]}],
  {{0, Sqrt[g], 0}, {0, 0, 0}, {0, 0, 0}}, {{0, 0, Sqrt[g]}, {0, 0, 0}, {0, 0, 0}}};
damped = teleport[KrausChannel[kraus]];
Print["Process fidelity: ", ProcessFidelity[damped]]

(* By hand: each of the nine results conjugates the noise by its own Pauli operator. *)
paulis = Map[BasisOperator[qutrit, #] &, BasisLabels[qutrit]];
Claim["qutrit-teleportation/damped", damped,
  KrausChannel[Flatten[Table[ConjugateTranspose[u] . k . u/3, {u, paulis}, {k, kraus}], 1]]]
Claim["qutrit-teleportation/fidelity", ProcessFidelity[damped], (1 + 2 Sqrt[1 - g])^2/9]
