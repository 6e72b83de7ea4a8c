package org.qenum.internal.contract;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qenum.algebra.Expr;
import org.qenum.algebra.Truncation;

/** Arithmetic on shared expressions, so that each distinct sum or product is computed once. */
final class Scalars {
  /** The tables start afresh once they hold this many terms. */
  private static final long CAPACITY = 600_000;

  /** An expression that is compared by identity. */
  static final class Value {
    final Expr expr;
    final boolean isZero;
    final long size;
    private @Nullable Value negative;

    private Value(Expr expr) {
      this.expr = expr;
      this.isZero = expr.isZero();
      this.size = expr.size() + (expr.isRational() ? expr.bits() / 2 : 0);
    }
  }

  private record Pair(Value left, Value right, boolean isSum) {}

  final Value one = new Value(Expr.ONE);
  private final @Nullable Truncation truncation;
  private final Map<Object, Value> shared = new HashMap<>();
  private final IdentityHashMap<Expr, Value> constants = new IdentityHashMap<>();
  private final Map<Pair, Value> results = new HashMap<>();
  private long held;

  Scalars(@Nullable Truncation truncation) {
    this.truncation = truncation;
    shared.put(Expr.ONE.key(), one);
  }

  Value of(Expr expr) {
    Value known = constants.get(expr);
    if (known == null) {
      known = share(truncation == null ? expr : truncation.series(expr));
      constants.put(expr, known);
    }
    return known;
  }

  private Value share(Expr expr) {
    held += 1 + expr.size() / 4;
    if (held > CAPACITY) {
      held = 0;
      shared.clear();
      constants.clear();
      results.clear();
      shared.put(Expr.ONE.key(), one);
    }
    return shared.computeIfAbsent(expr.key(), key -> new Value(expr));
  }

  Value negate(Value value) {
    if (value.negative == null) {
      Value negative = share(value.expr.negate());
      value.negative = negative;
      negative.negative = value;
    }
    return value.negative;
  }

  Value plus(Value left, Value right) {
    return result(new Pair(left, right, true));
  }

  Value times(Value left, Value right) {
    return left == one ? right : right == one ? left : result(new Pair(left, right, false));
  }

  private Value result(Pair pair) {
    Value known = results.get(pair);
    if (known == null) {
      Expr a = pair.left().expr;
      Expr b = pair.right().expr;
      known =
          share(
              pair.isSum() ? a.plus(b) : truncation == null ? a.times(b) : truncation.times(a, b));
      results.put(pair, known);
    }
    return known;
  }
}
