package org.qenum.internal.cli;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qenum.internal.cli.render.Series;
import org.qenum.internal.query.Query;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which faults can happen. */
final class NoiseOptions {
  @Option(
      names = "--noise",
      paramLabel = "SOURCES",
      split = ",",
      hideParamSyntax = true,
      order = 1,
      description =
          "A code's sources of noise, among initial (variable z), measure (m) and idle (c)."
              + " Default: all three for paths, and initial elsewhere.")
  @Nullable List<String> sources;

  @Mixin SymbolOptions symbols;

  Query applyTo(Query query) {
    Query noisy = sources == null ? query : query.noise(sources);
    return noisy.addNoise(symbols.noise()).set(symbols.values());
  }

  /** The result, with the place where each series is cut. */
  Map<String, Object> marked(Map<String, Object> result) {
    // A symbol that is given a value may still count towards the order.
    return Series.marked(result, symbols.values.isEmpty());
  }
}
