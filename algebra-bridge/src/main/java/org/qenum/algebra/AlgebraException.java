package org.qenum.algebra;

/** An exact operation is undefined, as a division by zero is, or its result is too large. */
public final class AlgebraException extends ArithmeticException {
  private static final long serialVersionUID = 1;

  private final boolean tooLarge;

  private AlgebraException(String message, boolean tooLarge) {
    super(message);
    this.tooLarge = tooLarge;
  }

  @Internal
  public static AlgebraException undefined(String message) {
    return new AlgebraException(message, false);
  }

  @Internal
  public static AlgebraException tooLarge(String message) {
    return new AlgebraException(message, true);
  }

  /** Whether the operation is defined, and only the size of its result is at fault. */
  public boolean isTooLarge() {
    return tooLarge;
  }
}
