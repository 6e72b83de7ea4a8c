package org.qenum.algebra.internal.console;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.matheclipse.core.eval.Errors;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.interfaces.AbstractFunctionEvaluator;
import org.matheclipse.core.expression.ASTSeriesData;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.qenum.algebra.AlgebraException;
import org.qenum.algebra.Expr;
import org.qenum.algebra.Truncation;

/**
 * Series, for Taylor and Laurent series. Symja's own silently drops the factors that are free of
 * the variable, so that (1 - p) (1 - r) comes out as 1 - p.
 */
final class PowerSeries extends AbstractFunctionEvaluator {
  private static final int MAX_POLE = 32;

  static void install() {
    S.Series.setEvaluator(new PowerSeries());
  }

  @Override
  public IExpr evaluate(IAST call, EvalEngine engine) {
    if (!(engine instanceof ConsoleEngine console)) {
      return F.NIL;
    }
    if (call.arg1().isListOrAssociation()) {
      return ((IAST) call.arg1()).mapThread(call, 1);
    }
    if (!call.isAST2()
        || !call.arg2().isList3()
        || !call.arg2().first().isVariable()
        || call.arg2().last().toIntDefault() < 0) {
      return refuse("write Series[f, {x, x0, order}]; for several variables, use Truncate", engine);
    }
    IExpr x = call.arg2().first();
    IExpr origin = call.arg2().second();
    if (call.arg1().isFree(x)) {
      return call.arg1();
    }
    int order = call.arg2().last().toIntDefault();
    try {
      IExpr shifted = engine.evaluate(F.subst(call.arg1(), x, F.Plus(x, origin)));
      return new Expansion(console, x, origin).laurent(shifted, order);
    } catch (AlgebraException e) {
      if (e.isTooLarge()) {
        throw e;
      }
      return refuse(
          "this has no exact series in whole powers there; change the variable or the point",
          engine);
    }
  }

  private static IExpr refuse(String message, EvalEngine engine) {
    return Errors.printMessage(S.Series, "error", F.List(F.stringx(message)), engine);
  }

  @Override
  public int[] expectedArgSize(IAST call) {
    return ARGS_2_INFINITY;
  }

  /** The expansion in one variable, which is already shifted so that the point is zero. */
  private record Expansion(ConsoleEngine engine, IExpr x, IExpr origin) {
    IExpr laurent(IExpr function, int order) {
      try {
        return data(taylor(function, order), 0, order);
      } catch (AlgebraException singular) {
        if (singular.isTooLarge()) {
          throw singular;
        }
        IExpr fraction = engine.evaluate(F.Together(function));
        IExpr below = engine.evaluate(F.Denominator(fraction));
        int pole = 0;
        while (taylor(below, pole).get(pole).isZero()) {
          if (++pole > MAX_POLE) {
            throw singular;
          }
        }
        List<Expr> top = taylor(engine.evaluate(F.Numerator(fraction)), order + pole);
        List<Expr> bottom = taylor(below, order + 2 * pole);
        return data(quotient(top, bottom.subList(pole, bottom.size())), -pole, order);
      }
    }

    private static List<Expr> quotient(List<Expr> top, List<Expr> bottom) {
      if (!bottom.get(0).isNonZero()) {
        throw AlgebraException.undefined("the leading term is not proven non-zero");
      }
      List<Expr> quotient = new ArrayList<>();
      for (int k = 0; k < top.size(); k++) {
        Expr rest = top.get(k);
        for (int j = 0; j < k; j++) {
          rest = rest.minus(quotient.get(j).times(bottom.get(k - j)));
        }
        quotient.add(rest.dividedBy(bottom.get(0)));
      }
      return quotient;
    }

    /**
     * The coefficients up to the order: by series arithmetic if it applies, else by derivatives.
     */
    private List<Expr> taylor(IExpr function, int order) {
      Expr exact = exact(function);
      Set<String> variable = exact(x).variables();
      List<Expr> coefficients = new ArrayList<>(Collections.nCopies(order + 1, Expr.ZERO));
      try {
        Truncation.of(order, variable)
            .series(exact)
            .coefficients()
            .forEach(
                (powers, coefficient) -> {
                  Expr term = coefficient;
                  int degree = 0;
                  for (Map.Entry<String, Integer> power : powers.entrySet()) {
                    if (variable.contains(power.getKey())) {
                      degree = power.getValue();
                    } else {
                      term = term.times(Expr.symbol(power.getKey()).pow(power.getValue()));
                    }
                  }
                  coefficients.set(degree, coefficients.get(degree).plus(term));
                });
      } catch (AlgebraException e) {
        if (e.isTooLarge()) {
          throw e;
        }
        IExpr derivative = function;
        for (int k = 0; k <= order; k++) {
          derivative = k == 0 ? function : engine.evalQuiet(F.Divide(F.D(derivative, x), F.ZZ(k)));
          coefficients.set(k, exact(engine.evalQuiet(F.subst(derivative, x, F.C0))));
        }
      }
      return coefficients;
    }

    private Expr exact(IExpr value) {
      if (engine.translator().toJava(value) instanceof Expr exact) {
        return exact;
      }
      throw AlgebraException.undefined("a term is approximate or infinite");
    }

    private IExpr data(List<Expr> coefficients, int lowest, int order) {
      IExpr list = engine.translator().toSymja(Lists.transform(coefficients, Expr::shortest));
      return new ASTSeriesData(x, origin, (IAST) engine.evaluate(list), lowest, order + 1, 1);
    }
  }
}
