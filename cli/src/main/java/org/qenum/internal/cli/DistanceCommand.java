package org.qenum.internal.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qenum.internal.query.Query;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code qenum distance}. */
@Command(
    description = "The proven fault distance, and the logical paths of that order.",
    footer = "  qenum distance surface:3 --noise initial,measure --show 2")
final class DistanceCommand extends CountingCommand {
  @Parameters(
      paramLabel = "INPUT",
      arity = "1..2",
      hideParamSyntax = true,
      description = InputOptions.ANY)
  List<String> names = new ArrayList<>();

  @Mixin NoiseOptions noise;

  @Mixin SplitOption split;

  @Option(
      names = "--show",
      paramLabel = "K",
      order = 20,
      description = "List K of the shortest logical paths, fault by fault.")
  @Nullable Integer show;

  @Override
  int run(Host host) {
    Query query = split.applyTo(noise.applyTo(query(names, host)));
    format.print((show == null ? query : query.show(show)).distance(), host);
    return 0;
  }
}
