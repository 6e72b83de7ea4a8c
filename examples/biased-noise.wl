(* A weight function of your own: Steane's code, with Z errors counted apart from X and Y. *)

steane = Code["steane"];
biased = QuditWeights[Range[0, 6], {"I" -> 1, "Z" -> z}, x];
logical = Expand[PathsToNormalizer[steane, biased] - PathsToCoset[steane, biased]];
Print["Shortest logical errors: ", Truncate[logical, 3]]

(* Z errors alone are the odd words of the Hamming code. *)
Claim["biased-noise/pure-z", logical /. x -> 0, 7 z^3 + z^7]

(* Today's whole result is pinned in biased-noise.golden.json; qenum verify --update renews it. *)
Golden["biased-noise/logical", logical]
