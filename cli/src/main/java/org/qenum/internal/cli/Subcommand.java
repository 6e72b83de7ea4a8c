package org.qenum.internal.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** One of qenum's commands. Its options are set before it runs. */
@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    parameterListHeading = "%n",
    footerHeading = "%nExample:%n")
abstract class Subcommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 99,
      description = "Show this help.")
  boolean help;

  /** Does the work, and returns the exit code. */
  abstract int run(Host host);
}
