package org.qenum.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.qenum.algebra.Expr;
import picocli.CommandLine.Option;

/** {@code --set}. */
final class SetOption {
  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      split = ",",
      hideParamSyntax = true,
      order = 31,
      description = "Give symbols exact values, as in p=0.001,t=pi/8, or set sweep[K]=1.")
  List<String> texts = new ArrayList<>();

  Map<String, Expr> values() {
    return Assignments.read("--set", texts, "p=0.001");
  }
}
