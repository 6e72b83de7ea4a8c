package org.qenum.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.qenum.algebra.Expr;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that bring symbols into a problem and take them out. */
final class SymbolOptions {
  @Option(
      names = "--add-noise",
      paramLabel = "KIND=VALUE",
      split = ",",
      hideParamSyntax = true,
      order = 30,
      description =
          "Add noise to a circuit, as in one=p,two=10*p. The kinds one and two depolarize after"
              + " gates on that many qubits; measure flips results; reset flips prepared states.")
  List<String> noise = new ArrayList<>();

  @Mixin SetOption set;

  Map<String, Expr> noise() {
    return Assignments.read("--add-noise", noise, "one=p");
  }

  Map<String, Expr> values() {
    return set.values();
  }
}
