(* Teleportation gate by gate, its error model, and where it beats a bare wire. *)

teleport = Then[Wire[1],
  State[{1, 0, 0, 0}] -> {},                   (* two more qubits *)
  Gate["H"] -> 1, Gate["CX"] -> {1, 2},
  Depolarizing[2, m] -> {1, 2},                (* the Bell pair is spoiled with probability m *)
  Gate["CX"] -> {0, 1},
  DestructiveMeasurement["X"] . BitFlip[r] -> 0,
  DestructiveMeasurement["Z"] . BitFlip[r] -> 1,
  Selector[{Wire[1], Gate["X"]}] -> {1, 2},
  Selector[{Wire[1], Gate["Z"]}]];

errors = PauliProbabilities[teleport];
breakEven = Solve[ProcessFidelity[teleport] == ProcessFidelity[Depolarizing[1, p]], m];
Print["Errors: ", errors]
Print["As good as a wire with error probability p at ", breakEven]

(* Of the 15 errors on the pair, 12 reach the output; each misread result adds an X or a Z. *)
Claim["teleportation/noiseless", teleport /. {m -> 0, r -> 0}, Wire[1]]
Claim["teleportation/pair", teleport /. r -> 0, Depolarizing[1, 12/15 m]]
Claim["teleportation/readout", errors /. m -> 0,
  <|"I" -> (1 - r)^2, "X" -> r (1 - r), "Y" -> r^2, "Z" -> r (1 - r)|>]
Claim["teleportation/break-even", m /. First[breakEven] /. r -> 0, 15/12 p]
Claim["teleportation/file", CircuitTensor["teleportation.stim", "set" -> {c1 -> 0, c2 -> 0}],
  teleport]
