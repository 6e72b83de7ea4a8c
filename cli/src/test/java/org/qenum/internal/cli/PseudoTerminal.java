package org.qenum.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** qenum on a real pseudo-terminal, which the program {@code script} of util-linux provides. */
final class PseudoTerminal implements AutoCloseable {
  static final String CTRL_C = "\003";
  static final String CTRL_D = "\004";
  static final String UP = "\033OA";

  private static final Duration PATIENCE = Duration.ofSeconds(90);

  private final Process process;
  private final StringBuilder unread = new StringBuilder();

  PseudoTerminal(Path state, String... arguments) throws IOException {
    String command =
        Stream.concat(Project.command("-Dqenum.terminals=012").stream(), Stream.of(arguments))
            .map(word -> "'" + word.replace("'", "'\\''") + "'")
            .collect(joining(" "));
    ProcessBuilder builder =
        new ProcessBuilder(
            "script", "-qefc", "stty rows 50 cols 120; exec " + command, "/dev/null");
    builder
        .environment()
        .putAll(Map.of("TERM", "xterm", "SHELL", "/bin/sh", "XDG_STATE_HOME", state.toString()));
    process = builder.redirectErrorStream(true).start();
  }

  void type(String keys) throws IOException {
    process.getOutputStream().write(keys.getBytes(UTF_8));
    process.getOutputStream().flush();
  }

  /** Waits until the text appears, and returns all that came before it. */
  String expect(String text) throws IOException, InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    InputStream screen = process.getInputStream();
    while (unread.indexOf(text) < 0) {
      boolean alive = process.isAlive();
      if (screen.available() == 0) {
        assertTrue(alive && System.nanoTime() < deadline, () -> "no '" + text + "' in: " + unread);
        Thread.sleep(10);
      }
      unread.append(new String(screen.readNBytes(screen.available()), UTF_8));
    }
    String before = unread.substring(0, unread.indexOf(text));
    unread.delete(0, before.length() + text.length());
    return before;
  }

  int exitCode() throws InterruptedException {
    assertTrue(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS), "the process goes on");
    return process.exitValue();
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }
}
