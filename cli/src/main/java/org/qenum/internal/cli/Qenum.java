package org.qenum.internal.cli;

import com.google.common.collect.ImmutableMap;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The top command, which only chooses among the others. */
@Command(
    name = "qenum",
    description = "Exact answers about noisy quantum circuits and stabilizer codes.",
    synopsisSubcommandLabel = "COMMAND",
    commandListHeading = "%nCommands:%n",
    footerHeading = "%nExample:%n",
    footer = {
      "  qenum weights steane",
      "",
      "'qenum COMMAND --help' describes a command.",
      "Exit codes: 0 done, 1 a claim failed, 2 bad usage or input, 3 over a limit."
    })
final class Qenum {
  private static final ImmutableMap<String, Class<?>> COMMANDS =
      ImmutableMap.<String, Class<?>>builder()
          .put("verify", VerifyCommand.class)
          .put("tensor", TensorCommand.class)
          .put("weights", WeightsCommand.class)
          .put("paths", PathsCommand.class)
          .put("distance", DistanceCommand.class)
          .put("rate", RateCommand.class)
          .put("memory", MemoryCommand.class)
          .put("console", ConsoleCommand.class)
          .put("completion", CompletionCommand.class)
          .put("help", CommandLine.HelpCommand.class)
          .buildOrThrow();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  /** A parser for these arguments, or without any for all. Each command left out saves time. */
  static CommandLine parser(String... arguments) {
    String first = arguments.length > 0 ? arguments[0] : "";
    CommandLine parser = new CommandLine(new Qenum());
    boolean listed = arguments.length == 1 && first.matches("-h|--help|-V|--version");
    boolean all = !listed && (!COMMANDS.containsKey(first) || first.equals("help"));
    COMMANDS.forEach(
        (name, command) -> {
          if (all || name.equals(first)) {
            parser.addSubcommand(name, command);
          } else if (listed) {
            CommandLine.Model.CommandSpec summary = CommandLine.Model.CommandSpec.create();
            Command described = command.getAnnotation(Command.class);
            summary.usageMessage().header(described.header()).description(described.description());
            parser.addSubcommand(name, summary);
          }
        });
    parser.getCommandSpec().version("qenum " + Qenum.class.getPackage().getImplementationVersion());
    return parser
        .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpLongOptionsMaxWidth(24);
  }
}
