package org.qenum;

/** Hears about long work. It may be called from several threads. */
public interface Listener {
  /** The named stage has come this far, from 0 to 1. */
  default void progress(String stage, double fraction) {}

  /** Something that the user should know, such as an assumption made about a file. */
  default void note(String text) {}
}
