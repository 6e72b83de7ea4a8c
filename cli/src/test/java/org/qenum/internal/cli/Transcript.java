package org.qenum.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.base.Suppliers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Replays a block of shell commands and their output. qenum runs in this process, which saves its
 * start-up; bash does the quoting and runs everything else.
 */
final class Transcript {
  private static final String UNTIL = "(?:'[^']*+'|\"(?:\\\\.|[^\"\\\\])*+\"|\\\\.|[^%s'\"\\\\])++";
  private static final Pattern STAGE = Pattern.compile(UNTIL.formatted("|"), Pattern.DOTALL);
  private static final Pattern QENUM =
      Pattern.compile(
          "(?:\\./)?qenum\\b(" + UNTIL.formatted("<>") + ")?(?:<\\s*(\\S+)\\s*)?(>.*)?",
          Pattern.DOTALL);
  private static final Pattern STEP =
      Pattern.compile(
          "(?ms)\\$ ([^\n]*<< ?'?(\\w+)'?\n.*?^\\2|(?:[^\n]*\\\\\n)*[^\n]*)\n(.*?)(?=^\\$ |\\z)");

  /** Several pages check the whole paper, which takes long. */
  private static final Supplier<Run> WHOLE_PAPER = Suppliers.memoize(() -> Run.of("verify"));

  private int lastExitCode;

  void check(String block) throws IOException, InterruptedException {
    assertTrue(block.startsWith("$ "), "a console block starts with a command");
    for (Matcher step = STEP.matcher(block); step.find(); ) {
      Run run = pipeline(step.group(1));
      String expected = step.group(3).stripTrailing();
      // A note may be left out of the page; an error may not.
      List<String> views = new ArrayList<>(List.of(run.out() + run.err(), run.err() + run.out()));
      if (run.exitCode() <= 1) {
        views.add(run.out());
      }
      if (views.stream().noneMatch(view -> fits(expected, view))) {
        assertEquals(expected, views.get(0).stripTrailing(), step.group(1));
      }
      lastExitCode = run.exitCode();
    }
  }

  /** A line of three dots stands for any lines, and three dots within a line for any text. */
  static boolean fits(String expected, String actual) {
    String pattern =
        expected
            .lines()
            .map(
                line ->
                    line.strip().equals("...")
                        ? "(?s:.*)"
                        : Splitter.on("...")
                            .splitToStream(line.stripTrailing())
                            .map(Pattern::quote)
                            .collect(joining(".*", "(?m:^)", " *\n")))
            .collect(joining());
    return (actual.isBlank() ? "" : actual.stripTrailing() + "\n").matches(pattern);
  }

  private Run pipeline(String command) throws IOException, InterruptedException {
    if (!command.contains("qenum")) {
      return bash("(exit " + lastExitCode + "); " + command, "");
    }
    Run run = new Run(0, "", "");
    for (Matcher stage = STAGE.matcher(command); stage.find(); ) {
      Run next = stage(stage.group().replace("\\\n", " ").strip(), run.out());
      run = new Run(Math.max(run.exitCode(), next.exitCode()), next.out(), run.err() + next.err());
    }
    return run;
  }

  private static Run stage(String command, String input) throws IOException, InterruptedException {
    Matcher qenum = QENUM.matcher(command);
    if (!qenum.matches()) {
      return bash(command, input);
    }
    String words = bash("printf '%s\\0' qenum " + Strings.nullToEmpty(qenum.group(1)), "").text();
    List<String> arguments = Splitter.on('\0').splitToList(words);
    Run run =
        words.equals("qenum\0verify\0")
            ? WHOLE_PAPER.get()
            : Run.of(
                arguments.subList(1, arguments.size() - 1),
                qenum.group(2) == null ? input : Files.readString(Path.of(qenum.group(2))));
    return qenum.group(3) == null
        ? run
        : new Run(run.exitCode(), bash("cat " + qenum.group(3), run.out()).text(), run.err());
  }

  private static Run bash(String command, String input) throws IOException, InterruptedException {
    Path in = Files.writeString(Files.createTempFile("qenum", ".in"), input);
    try {
      Process process =
          new ProcessBuilder("bash", "-c", command)
              .redirectInput(in.toFile())
              .redirectErrorStream(true)
              .start();
      String out = new String(process.getInputStream().readAllBytes(), UTF_8);
      return new Run(process.waitFor(), out, "");
    } finally {
      Files.delete(in);
    }
  }
}
