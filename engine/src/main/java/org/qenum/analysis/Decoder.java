package org.qenum.analysis;

/** What is done with a syndrome. */
public enum Decoder {
  /** Discards every run that flips a check. */
  POSTSELECT,
  /**
   * Corrects by the most likely class of the syndrome; in a series, the most likely for small p.
   */
  OPTIMAL
}
