package org.qenum.algebra.internal.console;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.matheclipse.core.interfaces.IExpr;
import org.qenum.algebra.Expr;
import org.qenum.algebra.internal.form.FormReader;
import org.qenum.algebra.internal.form.FormWriter;
import org.qenum.algebra.internal.form.Symja;

/**
 * The Java values that stand for console values. Besides the types here they are {@link Expr},
 * {@code String}, {@code Boolean}, {@code Double} (only as a result), {@code List}, and {@code Map}
 * with string keys for an association. Any other object passes through the console unopened.
 */
public final class Values {
  private Values() {}

  /** The rule {@code left -> right}. */
  public record Rule(Object left, Object right) {}

  /** A call to a head that has no definition, such as {@code Quantum[3]}. */
  public record Call(String head, List<Object> arguments) {}

  /** Something that has no Java counterpart, such as a function; the text is for messages. */
  public interface Foreign {
    /** Applies it as a function. */
    Object apply(Object... arguments);
  }

  /** An argument that is evaluated only when asked for. */
  public interface Held {
    /** Evaluates it. A message from Symja becomes an exception. */
    Object get();
  }

  /** The value of a statement that has none. */
  public enum Nothing {
    NULL
  }

  /** The calls to {@code head} in a linear combination of them, each with its coefficient. */
  public static Optional<Map<List<String>, Expr>> linearIn(Expr sum, String head) {
    return FormReader.linearIn(FormReader.read((IExpr) sum.toSymja()), head)
        .map(
            terms -> {
              Map<List<String>, Expr> parts = new LinkedHashMap<>();
              terms.forEach(
                  (call, coefficient) ->
                      parts.put(
                          FormReader.arguments(call).stream().map(IExpr::toString).toList(),
                          Expr.fromSymja(Symja.evaluate(FormWriter.write(coefficient)))));
              return parts;
            });
  }
}
