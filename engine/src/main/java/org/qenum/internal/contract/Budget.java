package org.qenum.internal.contract;

import java.util.List;
import java.util.Locale;
import org.qenum.LimitException;
import org.qenum.Settings;
import org.qenum.internal.work.Cost;
import org.qenum.internal.work.Parallel;

/** Watches a contraction, and refuses it as soon as it is clear that it will not fit. */
final class Budget {
  private static final long MAX_ENTRIES = 1 << 22;
  private static final long MAX_ENTRY_SIZE = 200_000;
  private static final int BYTES_PER_ENTRY = 600;
  private static final int BYTES_PER_MONOMIAL = 250;
  private static final String REMEDY =
      "ask for an order, for fewer inputs and outputs, or for chosen rows or columns";

  private final Settings settings;
  private final long maxEntries;
  private final long started = System.nanoTime();
  private long kept;
  private long work;

  /** Each term and each label grows with the number of slots. */
  Budget(Settings settings, int slots) {
    this.settings = settings;
    this.maxEntries = Math.min(MAX_ENTRIES, settings.maxMemory() / (BYTES_PER_ENTRY + 3L * slots));
  }

  boolean allows(Starts starts) {
    return starts.count() <= 4.0 * maxEntries;
  }

  void checkStarts(Starts starts) {
    if (!allows(starts)) {
      throw new LimitException(
          "the tensor is too large to list: it has %s rows or columns; %s",
          starts.count() > 1e300
              ? "over 1e+300"
              : String.format(Locale.ROOT, "about %.1e", starts.count()),
          REMEDY);
    }
  }

  /** Counts terms that stay in memory. */
  void keep(int terms) {
    kept += terms;
    checkEntries((double) kept);
  }

  private void checkEntries(double entries) {
    if (entries > maxEntries) {
      throw new LimitException(
          "the tensor is too large: it needs about %.1e entries, and %s fit; %s",
          entries, maxEntries, REMEDY);
    }
  }

  /** Looks at the terms after one operation. */
  void step(List<Term> terms) {
    checkEntries(terms.size());
    long typical = terms.isEmpty() ? 0 : terms.get(terms.size() / 2).value.size;
    if (typical > MAX_ENTRY_SIZE
        || (typical > 16
            && (double) typical * terms.size() * BYTES_PER_MONOMIAL > settings.maxMemory())) {
      throw new LimitException("the tensor's entries grow to %s terms each; %s", typical, REMEDY);
    }
    work += 1 + typical + terms.size();
    if (work > 1000) {
      work = 0;
      Parallel.checkCancelled();
      checkTime(seconds());
    }
  }

  private double seconds() {
    return (System.nanoTime() - started) / 1e9;
  }

  private void checkTime(double seconds) {
    if (seconds > settings.maxSeconds()) {
      throw new LimitException(
          "the tensor needs %s or more, and the limit is %s; raise --max-time, or %s",
          Cost.time(seconds), Cost.time(settings.maxSeconds()), REMEDY);
    }
  }

  /** Extrapolates from the rows or columns that are done, which are a fair sample. */
  void progress(long done, long all, long entries) {
    settings.listener().progress("contracting", (double) done / all);
    if (done >= 8 || seconds() > 5) {
      checkEntries(0.5 * entries * all / done);
      checkTime(Math.max(0, seconds() - 3) * 0.5 * all / done);
    }
  }
}
