package org.qenum.internal.cli;

import java.util.Locale;

/** The values of {@code --as}. */
enum View {
  TENSOR,
  PAULI,
  CHI,
  CHOI;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
