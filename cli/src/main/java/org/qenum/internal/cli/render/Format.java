package org.qenum.internal.cli.render;

import java.util.Locale;
import java.util.Map;

/**
 * The values of {@code --format}. A result is an ordered map whose values are {@link Expr}, {@link
 * Series}, {@link Entries}, numbers, booleans, strings, lists and such maps.
 */
public enum Format {
  TEXT,
  JSON,
  LATEX,
  WOLFRAM;

  /** The whole result, ending in a line break. */
  public String write(Map<String, ?> result) {
    return switch (this) {
      case TEXT -> new TextLayout().write(result);
      case LATEX -> new LatexLayout().write(result);
      case JSON -> Json.write(result, true) + "\n";
      case WOLFRAM -> Wolfram.write(result) + "\n";
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
