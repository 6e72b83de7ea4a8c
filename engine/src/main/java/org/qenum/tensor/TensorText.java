package org.qenum.tensor;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.qenum.algebra.Expr;
import org.qenum.algebra.Notation;

/** Writes a tensor as the paper does: a sum of matrix units with their coefficients. */
final class TensorText {
  private TensorText() {}

  static String of(CircuitTensor tensor, Notation notation) {
    StringBuilder sum = new StringBuilder();
    tensor
        .entries()
        .forEach(
            (input, row) ->
                row.forEach(
                    (output, value) -> {
                      String term = coefficient(value, notation) + unit(input, output, notation);
                      boolean minus = term.startsWith("-") && !sum.isEmpty();
                      sum.append(sum.isEmpty() ? "" : minus ? " - " : " + ");
                      sum.append(term, minus ? 1 : 0, term.length());
                    }));
    String text = sum.isEmpty() ? "0" : sum.toString();
    return notation == Notation.WOLFRAM
        ? "TensorOf[%s, %s, %s]".formatted(legs(tensor.inputs()), legs(tensor.outputs()), text)
        : text;
  }

  private static String legs(List<Leg> legs) {
    return legs.stream()
        .map(leg -> (leg.isQuantum() ? "Quantum[" : "Classical[") + leg.dimension() + "]")
        .collect(joining(", ", "{", "}"));
  }

  private static String coefficient(Expr value, Notation notation) {
    String text = value.toString(notation);
    if (text.equals("1") || text.equals("-1")) {
      return text.equals("1") ? "" : "-";
    }
    return (isSum(value.toString()) ? "(" + text + ")" : text) + " ";
  }

  private static boolean isSum(String infix) {
    int depth = 0;
    for (int i = 0; i < infix.length(); i++) {
      depth += infix.charAt(i) == '(' ? 1 : infix.charAt(i) == ')' ? -1 : 0;
      if (depth == 0 && infix.charAt(i) == ' ') {
        return true;
      }
    }
    return false;
  }

  private static String unit(String input, String output, Notation notation) {
    return switch (notation) {
      case TEXT ->
          "e" + (input.isEmpty() ? "" : "^" + input) + (output.isEmpty() ? "" : "_" + output);
      case LATEX -> "e^{" + input + "}_{" + output + "}";
      case WOLFRAM -> "e[\"" + input + "\", \"" + output + "\"]";
    };
  }
}
