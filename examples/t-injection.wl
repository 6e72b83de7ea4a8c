(* T-gate injection with a magic state that is depolarized with probability p. *)

injected = CircuitTensor["t-injection.stim"];
Print["Average gate fidelity: ", AverageGateFidelity[injected, Gate["T"]]]

(* By hand: a magic state (a, b) and the result 0 or 1 leave one of two diagonal operators. *)
magic = {1, Exp[I Pi/4]}/Sqrt[2];
run[{a_, b_}] := KrausChannel[{DiagonalMatrix[{a, b}], DiagonalMatrix[{b, I a}]}];
Claim["t-injection/kraus", injected,
  (1 - p) run[magic] + p/3 Sum[run[BasisOperator[error] . magic], {error, {"X", "Y", "Z"}}]]

(* So the only error is Z, with probability 2 p/3. *)
Claim["t-injection/error", PauliProbabilities[injected . Gate["T_DAG"]],
  <|"I" -> 1 - 2 p/3, "Z" -> 2 p/3|>]
Claim["t-injection/process-fidelity", ProcessFidelity[injected, Gate["T"]], 1 - 2 p/3]
Claim["t-injection/gate-fidelity", AverageGateFidelity[injected, Gate["T"]], 1 - 4 p/9]
Claim["t-injection/first-difference", FirstDifference[injected, Gate["T"]],
  <|"input" -> "X", "output" -> "X", "first" -> (1 - 4 p/3)/Sqrt[2], "second" -> 1/Sqrt[2]|>]
