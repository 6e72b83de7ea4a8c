package org.qenum.fault;

/** A way to give the modes of a fault model their variables. */
public enum Split {
  /** The symbol of the mode's argument, or p for a number; z, m and c on a code. */
  SYMBOL,
  /** That symbol followed by the number of qubits, as in m4 and m2. On a code, only m is split. */
  SUPPORT,
  /** The instruction's name in lower case, such as depolarize2. */
  CHANNEL,
  /** The instruction's tag, or the variable untagged. */
  TAG
}
