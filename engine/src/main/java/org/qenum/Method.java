package org.qenum;

import java.util.Locale;

/** The counting methods. They are independent, and give the same exact results. */
public enum Method {
  /** Estimates the others, and takes the fastest that fits. */
  AUTO,
  /** Walks the group of checks and observables. Cost: 2 to the power of their number. */
  POISSON,
  /** Sweeps the locations. Cost: 2 to the power of the widest cut; linear in rounds. */
  TRELLIS,
  /** Grows paths fault by fault, on qubits only. Cost: degree to the power of the order. */
  SEARCH;

  /** The name in lower case, as on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
