package org.qenum.internal.cli.render;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.qenum.algebra.Expr;
import org.qenum.algebra.Notation;

/**
 * A value whose terms above an order are left out.
 *
 * @param variables the symbols whose degree is the order; empty if the order counts faults
 */
public record Series(Expr value, int order, Set<String> variables) {
  /**
   * Turns the expressions of a result that has an order into series. The mark names the variable if
   * there is just one and {@code named} allows it.
   */
  public static Map<String, Object> marked(Map<String, Object> result, boolean named) {
    if (!(result.get("order") instanceof Integer order)) {
      return result;
    }
    Set<String> variables = new TreeSet<>();
    if (named) {
      Iterables.filter(result.values(), Expr.class)
          .forEach(value -> variables.addAll(value.variables()));
    }
    Map<String, Object> marked = new LinkedHashMap<>();
    result.forEach(
        (key, value) ->
            marked.put(key, key.equals("unit") ? value : mark(value, order, variables)));
    return marked;
  }

  private static Object mark(Object value, int order, Set<String> variables) {
    if (value instanceof Map<?, ?> map) {
      return Maps.transformValues(map, inner -> mark(inner, order, variables));
    }
    return value instanceof Expr expr ? new Series(expr, order, variables) : value;
  }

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
