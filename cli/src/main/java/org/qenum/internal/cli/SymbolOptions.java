package org.qenum.internal.cli;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qenum.algebra.Expr;
import org.qenum.internal.text.Arithmetic;
import org.qenum.internal.text.Place;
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

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      split = ",",
      hideParamSyntax = true,
      order = 31,
      description = "Give symbols exact values, as in p=0.001,t=pi/8, or set sweep[K]=1.")
  List<String> values = new ArrayList<>();

  Map<String, Expr> noise() {
    return assignments("--add-noise", noise, "one=p");
  }

  Map<String, Expr> values() {
    return assignments("--set", values, "p=0.001");
  }

  private static Map<String, Expr> assignments(String option, List<String> texts, String example) {
    Place place = new Place(option, 0);
    Map<String, Expr> assigned = new LinkedHashMap<>();
    for (String text : texts) {
      List<String> sides = Splitter.on('=').trimResults().splitToList(text);
      if (sides.size() != 2 || sides.contains("")) {
        throw place.error(
            "%s is not a name and a value; write it like %s", Place.quote(text), example);
      }
      if (assigned.put(sides.get(0), Arithmetic.parse(sides.get(1), place)) != null) {
        throw place.error("%s has two values; give it one", Place.quote(sides.get(0)));
      }
    }
    return assigned;
  }
}
