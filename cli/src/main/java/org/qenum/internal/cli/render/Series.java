package org.qenum.internal.cli.render;

import java.util.Set;
import org.qenum.algebra.Expr;
import org.qenum.algebra.Notation;

/**
 * A value whose terms above an order are left out.
 *
 * @param variables the symbols whose degree is the order; empty if the order counts faults
 */
public record Series(Expr value, int order, Set<String> variables) {
  /** The terms that are known, and a mark for the rest, which Wolfram syntax does not get. */
  String toString(Notation notation) {
    String known = value.toString(notation);
    if (notation == Notation.WOLFRAM) {
      return known;
    }
    long next = order + 1L;
    String rest =
        variables.size() == 1
            ? Expr.symbol(variables.iterator().next()).pow(next).toString(notation)
            : (notation == Notation.LATEX ? "\\mathrm{order}~" : "order ") + next;
    return known + " + O(" + rest + ")";
  }
}
