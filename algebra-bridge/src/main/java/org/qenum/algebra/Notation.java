package org.qenum.algebra;

/** The ways to write an expression. None of them wraps lines. */
public enum Notation {
  /** Plain infix, which SymPy reads once {@code ^} is {@code **}. */
  TEXT,
  /** LaTeX for math mode. */
  LATEX,
  /** Wolfram syntax, which the console reads. */
  WOLFRAM
}
