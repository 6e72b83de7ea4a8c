package org.qenum;

import com.google.errorprone.annotations.FormatMethod;
import java.util.Locale;
import org.qenum.algebra.Internal;

/** The work is past a limit. The message says which, and what would fit. */
public final class LimitException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** An exception whose message is {@code format} filled in as by {@link String#format}. */
  @Internal
  @FormatMethod
  public LimitException(String format, Object... arguments) {
    super(String.format(Locale.ROOT, format, arguments));
  }
}
