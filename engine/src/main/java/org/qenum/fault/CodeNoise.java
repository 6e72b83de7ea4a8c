package org.qenum.fault;

/** The paper's sources of noise in the syndrome extraction of a code. */
public enum CodeNoise {
  /** Any Pauli error on each qudit at the start. Paths count it in the variable z. */
  INITIAL,
  /** Any Pauli error on the support of each generator, as it is measured. Its variable is m. */
  MEASURE,
  /** Any Pauli error on each other qudit, while a generator is measured. Its variable is c. */
  IDLE
}
