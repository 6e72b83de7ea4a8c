package org.qenum.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
  private static final long SECOND = 1_000_000_000;

  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final AtomicLong clock = new AtomicLong();

  private ProgressBar quarterDoneAfter(long nanos, boolean onTerminal) {
    ProgressBar bar = new ProgressBar(new PrintStream(err, true, UTF_8), onTerminal, clock::get);
    bar.progress("counting", 0);
    clock.set(nanos);
    bar.progress("counting", 0.25);
    return bar;
  }

  @Test
  void estimatesTheTimeLeftAndErasesItself() {
    quarterDoneAfter(10 * SECOND, true).clear();
    assertEquals(
        "\r\033[Kcounting [######------------------] 25%, 30 s left\r\033[K", err.toString(UTF_8));
  }

  @Test
  void silentWorkShowsSignsOfLifeUntilItsOutput() {
    ProgressBar bar = new ProgressBar(new PrintStream(err, true, UTF_8), true, clock::get);
    bar.begin();
    bar.tick();
    assertEquals("", err.toString(UTF_8));
    clock.set(12 * SECOND);
    bar.tick();
    bar.clear();
    bar.tick();
    assertTrue(err.toString(UTF_8).endsWith("working for 12 s\r\033[K"), err.toString(UTF_8));
  }

  @Test
  void quickWorkShowsNothing() {
    quarterDoneAfter(SECOND / 10, true).clear();
    assertEquals("", err.toString(UTF_8));
  }

  @Test
  void aPipeGetsOnlyNotesAndEachOnce() {
    ProgressBar bar = quarterDoneAfter(10 * SECOND, false);
    bar.note("an angle is read as pi/4");
    bar.note("an angle is read as pi/4");
    assertEquals("note: an angle is read as pi/4\n", err.toString(UTF_8));
  }
}
