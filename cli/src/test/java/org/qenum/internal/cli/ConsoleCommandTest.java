package org.qenum.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConsoleCommandTest {
  @TempDir Path folder;

  @Test
  void runsPipedInputWithoutAPrompt() {
    assertEquals("6\n7\n", Run.withInput("a = 2;\n3 *\n a\n% + 1\nQuit\n8", "console").text());
  }

  @Test
  void runsAScriptFromItsOwnFolderAndThenExpressions() throws IOException {
    Files.writeString(folder.resolve("flip.stim"), "X_ERROR(p) 0");
    Path script = Files.writeString(folder.resolve("a.wl"), "t = CircuitTensor[\"flip.stim\"];");
    assertEquals(
        "1 - 2*p\n2\n",
        Run.of("console", script, "-e", "Entry[t, \"Z\", \"Z\"]", "-e", "1 + 1").text());
  }

  @Test
  void stopsAtTheFirstMistake() {
    Run run = Run.withInput("1\n2 +* 2\n3", "console");
    assertEquals(2, run.exitCode());
    assertEquals("1\n", run.out());
    assertTrue(run.err().startsWith("<stdin>:2: syntax error"), run.err());
  }

  @Test
  void aSilentClaimStillFails() {
    Run.of("console -e", "Claim[\"a\", 1, 2];").assertRefused(1, "the claim 'a' fails");
  }

  @Test
  void writesEachFormat() {
    assertEquals("[\"1/2*p\",true]\n", Run.of("console --format json -e", "{p/2, True}").text());
    assertEquals("-1", Run.of("console --format json -e", "Gate[\"X\"]").at("/entries/Z/Z"));
    assertTrue(Run.of("console --format latex -e", "Gate[\"X\"]").text().contains("- e^{Z}_{Z}"));
    String typed = Run.of("console --format wolfram -e", "Gate[\"T\"]").text();
    assertEquals("True\n", Run.of("console -e", typed.strip() + " == Gate[\"T\"]").text());
  }
}
