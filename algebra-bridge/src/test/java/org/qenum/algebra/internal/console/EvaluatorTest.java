package org.qenum.algebra.internal.console;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.qenum.algebra.Expr;

class EvaluatorTest {
  private final Evaluator evaluator = new Evaluator(System.out, Set.of(), result -> "");

  private String run(String statement) {
    return evaluator.evaluate(statement).show(false, value -> Optional.empty());
  }

  @Test
  void syntaxIsCaseSensitive() {
    assertEquals("Px - px", run("Px - px"));
    assertEquals("gamma[5]", run("gamma[5]"));
  }

  @Test
  void historyWorks() {
    run("6*7");
    assertEquals("43", run("% + 1"));
  }

  @Test
  void equalityOfConstantsIsExact() {
    assertEquals("False", run("Sqrt[2] == 1414213562373095049/10^18"));
    assertEquals("True", run("Sum[Exp[2 Pi I k/7], {k, 0, 6}] == 0"));
  }

  @Test
  void namesFromFilesNeverBecomeFunctions() {
    evaluator.define("Noise", false, arguments -> Expr.symbol("Quit").plus(Expr.symbol("c_1")));
    assertEquals("1 + Parameter[\"Quit\"]", run("Noise[] /. Parameter[\"c_1\"] -> 1"));
  }

  @Test
  void mistakesAreOneLineExceptions() {
    for (String mistake : List.of("f[1,", "1/0", "f[x_] := f[x + 1] + 1; f[0]", "{1}[[3]]")) {
      String message = assertThrows(ScriptException.class, () -> run(mistake)).getMessage();
      assertFalse(message.contains("\n"), message);
    }
    assertEquals("2", run("1 + 1"));
  }

  @Test
  void statementsEndWhereTheyAreComplete() {
    assertEquals(
        List.of(
            new Statements.Statement(2, "a = f[1, 2] + 3"), new Statements.Statement(5, "\"(*\"")),
        Statements.split("(* [ *)\na = f[1,\n2] +\n3\n\"(*\""));
    assertTrue(Statements.isUnfinished("{1,"));
    assertFalse(Statements.isUnfinished("<|\"a\" -> 1.|>"));
  }
}
