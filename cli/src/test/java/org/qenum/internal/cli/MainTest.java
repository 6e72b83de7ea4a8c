package org.qenum.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
  @TempDir Path folder;

  @Test
  void badUsageNamesTheMistakeAndTheHelp() {
    Run.of("tensr")
        .assertRefused(2, "there is no command 'tensr' (did you mean tensor?); see 'qenum --help'");
    Run.of("tensor - --odrer 2")
        .assertRefused(2, "there is no option '--odrer'; see 'qenum tensor --help'");
    Run.of("tensor").assertRefused(2, "CIRCUIT");
    Run.of("tensor - --format yaml").assertRefused(2, "json");
    Run.withInput("H 0", "tensor - --order -1").assertRefused(2, "give 0 or more");
    Run.of("tensor - --threads 0").assertRefused(2, "--threads cannot be 0");
    Run.of("tensor - --max-time soon").assertRefused(2, "such as 90s");
    Run.of("tensor - --max-memory 8").assertRefused(2, "such as 500MB");
    Run.withInput("X_ERROR(p) 0", "tensor - --set p").assertRefused(2, "write it like p=0.001");
  }

  @Test
  void aFullDiskIsAnErrorAndAClosedPipeIsSilent() {
    assertEquals(new Run(141, "", ""), withBrokenOutput("Broken pipe"));
    withBrokenOutput("No space left on device")
        .assertRefused(2, "the output cannot be written (No space left");
  }

  private static Run withBrokenOutput(String cause) {
    OutputStream broken =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(cause);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] endless = {"console", "-e", "While[True, Print[1]]"};
    int code =
        Main.run(endless, UnaryOperator.identity(), InputStream.nullInputStream(), broken, err);
    return new Run(code, "", err.toString(UTF_8));
  }

  private Run process(String javaOption, String input, String... arguments) throws Exception {
    List<String> command = new ArrayList<>(Project.command(javaOption));
    command.addAll(List.of(arguments));
    Path err = folder.resolve("err");
    ProcessBuilder builder = new ProcessBuilder(command).redirectError(err.toFile());
    builder.redirectInput(Redirect.from(Files.writeString(folder.resolve("in"), input).toFile()));
    builder.environment().put("LC_ALL", "C");
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, Files.readString(err));
  }

  @Test
  void helpDoesNotStartSymja() throws Exception {
    String classes = process("-verbose:class", "", "--help").text();
    assertTrue(classes.contains(Qenum.class.getName()));
    assertFalse(classes.contains("] org.matheclipse."));
  }

  @Test
  void outputIsUtf8WithPlainDigitsInAnyLocale() throws Exception {
    assertEquals(
        "γ\n1234.5\n", process("-Duser.language=ar", "Print[\"γ\"]\n1234.5", "console").text());
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void bashCompletesCommandsOptionsAndValues() throws Exception {
    Path script = Files.writeString(folder.resolve("complete"), Run.of("completion").text());
    new Transcript()
        .check(
            """
            $ source %s; for words in ten 'tensor --fid' 'tensor --format la' 'weights %s/comp'; do \\
              COMP_WORDS=(program $words); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); COMP_LINE=${COMP_WORDS[*]}; \\
              $(compgen -A function _complete_) 2>/dev/null; echo ${COMPREPLY[@]}; done
            tensor
            --fidelity
            latex
            .../complete
            """
                .formatted(script, folder));
  }
}
