package org.qenum.algebra.internal.console;

import java.util.Set;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.interfaces.AbstractFunctionEvaluator;
import org.matheclipse.core.eval.interfaces.IFunctionEvaluator;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IBuiltInSymbol;
import org.matheclipse.core.interfaces.IExpr;
import org.qenum.algebra.internal.form.Division;
import org.qenum.algebra.internal.form.FormReader;
import org.qenum.algebra.internal.form.NormalForm;

/** Symja compares exact constants as doubles. This lets the exact zero test answer first. */
final class ExactEquality extends AbstractFunctionEvaluator {
  private final IFunctionEvaluator symjas;
  private final boolean whenEqual;

  private ExactEquality(IBuiltInSymbol relation, boolean whenEqual) {
    this.symjas = (IFunctionEvaluator) relation.getEvaluator();
    this.whenEqual = whenEqual;
  }

  static void install() {
    S.Equal.setEvaluator(new ExactEquality(S.Equal, true));
    S.Unequal.setEvaluator(new ExactEquality(S.Unequal, false));
  }

  @Override
  public IExpr evaluate(IAST call, EvalEngine engine) {
    if (call.isAST2()
        && (call.arg1().isAST() || call.arg2().isAST())
        && isExactConstant(call.arg1())
        && isExactConstant(call.arg2())) {
      NormalForm difference = FormReader.read(call.arg1()).minus(FormReader.read(call.arg2()));
      if (Division.isZero(difference) || Division.isNonZero(difference)) {
        return F.booleSymbol(Division.isZero(difference) == whenEqual);
      }
    }
    return symjas.evaluate(call, engine);
  }

  private static boolean isExactConstant(IExpr expr) {
    if (!expr.isAST()) {
      return expr.isExactNumber() || expr.equals(S.Pi) || expr.equals(S.E);
    }
    return Set.<IExpr>of(S.Plus, S.Times, S.Power, S.Cos, S.Sin).contains(expr.head())
        && FormReader.arguments(expr).stream().allMatch(ExactEquality::isExactConstant);
  }

  @Override
  public int[] expectedArgSize(IAST call) {
    return symjas.expectedArgSize(call);
  }
}
