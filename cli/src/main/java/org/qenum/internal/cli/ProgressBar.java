package org.qenum.internal.cli;

import com.google.common.base.Ascii;
import java.io.PrintStream;
import java.util.HashSet;
import java.util.Set;
import java.util.function.LongSupplier;
import org.qenum.Listener;
import org.qenum.internal.work.Cost;

/** Shows notes on standard error, and on a terminal a bar for work that is not over at once. */
final class ProgressBar implements Listener {
  private static final long QUIET_NANOS = 500_000_000;
  private static final long REDRAW_NANOS = 100_000_000;
  private static final int CELLS = 24;
  private static final String ERASE_LINE = "\r\033[K";

  private final PrintStream err;
  private final LongSupplier clock;
  private final Set<String> notes = new HashSet<>();
  private volatile boolean enabled;
  private boolean visible;
  private String stage = "";
  private double done;
  private double doneAtStart;
  private long start;
  private long nextDraw;

  ProgressBar(PrintStream err, boolean onTerminal, LongSupplier clock) {
    this.err = err;
    this.enabled = onTerminal;
    this.clock = clock;
  }

  @Override
  public void progress(String name, double fraction) {
    if (enabled) {
      update(name, Math.max(0, Math.min(1, fraction)));
    }
  }

  private synchronized void update(String name, double fraction) {
    long now = clock.getAsLong();
    // Threads report slightly out of order; only a long step back is a new pass.
    if (!name.equals(stage) || fraction < done - 0.25) {
      stage = name;
      start = now;
      done = fraction;
      doneAtStart = fraction;
      nextDraw = visible ? now : now + QUIET_NANOS;
    }
    done = Math.max(done, fraction);
    if (enabled && now - nextDraw >= 0) {
      nextDraw = now + REDRAW_NANOS;
      visible = true;
      err.print(ERASE_LINE + line((now - start) / 1e9));
      err.flush();
    }
  }

  private String line(double seconds) {
    int full = (int) (done * CELLS);
    String left =
        done > doneAtStart && done < 1
            ? ", " + Cost.time(seconds * (1 - done) / (done - doneAtStart)) + " left"
            : "";
    return "%s [%s%s] %s%%%s"
        .formatted(
            Ascii.truncate(stage, 28, "..."),
            "#".repeat(full),
            "-".repeat(CELLS - full),
            (int) (100 * done),
            left);
  }

  @Override
  public synchronized void note(String text) {
    if (notes.add(text)) {
      erase();
      err.println("note: " + text);
    }
  }

  /** Takes the bar away, before other output. The next work starts afresh. */
  synchronized void clear() {
    erase();
    stage = "";
    notes.clear();
  }

  /** Takes the bar away for good, though threads may go on reporting. */
  synchronized void close() {
    enabled = false;
    erase();
  }

  private void erase() {
    if (visible) {
      visible = false;
      err.print(ERASE_LINE);
      err.flush();
    }
  }
}
