package org.qenum.algebra.internal.console;

import static java.util.stream.Collectors.joining;

import java.io.PrintStream;
import java.util.function.Function;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.interfaces.AbstractFunctionEvaluator;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.qenum.algebra.internal.form.FormReader;

/** Symja's engine, with a {@code Print} that writes values as the console does. */
final class ConsoleEngine extends EvalEngine {
  private static final long serialVersionUID = 1;

  private final transient Function<IExpr, String> printer;

  ConsoleEngine(PrintStream out, PrintStream errors, Function<IExpr, String> printer) {
    super("", 1024, 1 << 16, out, errors, false);
    this.printer = printer;
  }

  static void install() {
    S.Print.setEvaluator(new Print());
    S.Quit.setEvaluator(new Quit());
    S.Exit.setEvaluator(new Quit());
  }

  private static final class Print extends AbstractFunctionEvaluator {
    @Override
    public IExpr evaluate(IAST call, EvalEngine engine) {
      Function<IExpr, String> text =
          engine instanceof ConsoleEngine console ? console.printer : IExpr::toString;
      engine
          .getOutPrintStream()
          .println(
              FormReader.arguments(call).stream()
                  .map(part -> part.isString() ? part.toString() : text.apply(part))
                  .collect(joining()));
      return S.Null;
    }
  }

  /** Symja's own would reset the engine and go on, as if nothing had been asked. */
  private static final class Quit extends AbstractFunctionEvaluator {
    @Override
    public IExpr evaluate(IAST call, EvalEngine engine) {
      throw new ScriptException(
          "Quit ends a script only as a statement by itself; use Claim to make one fail");
    }
  }
}
