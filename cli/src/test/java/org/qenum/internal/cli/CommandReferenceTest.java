package org.qenum.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class CommandReferenceTest {
  private static final String MARK =
      "<!-- The rest is generated from the help; see CONTRIBUTING.md. -->\n";

  @Test
  void theManualHoldsTodaysHelp() throws IOException {
    Path page = Project.ROOT.resolve("docs/commands.md");
    String text = Files.readString(page);
    assertTrue(text.contains(MARK));
    StringBuilder expected = new StringBuilder(text.substring(0, text.indexOf(MARK))).append(MARK);
    for (CommandLine command : Qenum.parser().getSubcommands().values()) {
      if (command.getCommand() instanceof Subcommand) {
        expected.append(
            "\n## %s\n\n```text\n%s```\n"
                .formatted(command.getCommandName(), command.getUsageMessage()));
      }
    }
    if (Project.UPDATE) {
      Files.writeString(page, expected);
    }
    assertEquals(expected.toString(), Files.readString(page), "run the tests with -Dqenum.update");
  }
}
