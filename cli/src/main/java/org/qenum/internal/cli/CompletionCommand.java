package org.qenum.internal.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code qenum completion}. */
@Command(
    description = "Print a script that completes commands and options in bash and zsh.",
    footer = {"  qenum completion", "", "To use it: source <(qenum completion)"})
final class CompletionCommand extends Subcommand {
  @Override
  int run(Host host) {
    host.out().print(AutoComplete.bash("qenum", Qenum.parser()));
    return 0;
  }
}
