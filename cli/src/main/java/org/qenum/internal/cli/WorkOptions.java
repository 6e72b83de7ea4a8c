package org.qenum.internal.cli;

import com.google.common.base.Strings;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qenum.InputException;
import org.qenum.Method;
import org.qenum.Settings;
import org.qenum.internal.text.Place;
import org.qenum.internal.work.Cost;
import picocli.CommandLine.Option;

/** The options that bound long work. None of them changes a result. */
final class WorkOptions {
  private static final Pattern QUANTITY =
      Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)(e\\d{1,2})? *([a-z]*)");
  private static final Map<String, Double> SECONDS =
      Map.of("", 1.0, "ms", 1e-3, "s", 1.0, "m", 60.0, "min", 60.0, "h", 3600.0, "d", 86_400.0);
  private static final Map<String, Double> BYTES =
      Map.of(
          "m", 1e6, "mb", 1e6, "g", 1e9, "gb", 1e9, "t", 1e12, "tb", 1e12, "mib", 0x1p20, "gib",
          0x1p30);
  private static final int MAX_THREADS = 4096;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 91,
      description = "Use N threads. Default: one for each core.")
  @Nullable Integer threads;

  @Option(
      names = "--max-time",
      paramLabel = "TIME",
      order = 92,
      description =
          "Refuse work estimated to take longer, as in 90s, 30m, 12h or 2d. Default: 10m.")
  @Nullable String maxTime;

  @Option(
      names = "--max-memory",
      paramLabel = "SIZE",
      order = 93,
      description =
          "Refuse work estimated to need more, as in 500MB or 8GB. Default and most: four fifths of"
              + " Java's heap.")
  @Nullable String maxMemory;

  Settings settings(Host host) {
    return settings(host, Method.AUTO);
  }

  Settings settings(Host host, Method method) {
    Settings settings = Settings.defaults().withMethod(method);
    if (threads != null) {
      if (threads < 1 || threads > MAX_THREADS) {
        throw new InputException("--threads cannot be %s; give 1 to %s", threads, MAX_THREADS);
      }
      settings = settings.withThreads(threads);
    }
    if (maxTime != null) {
      double seconds = quantity("--max-time", maxTime, SECONDS, "90s, 30m or 12h");
      settings = settings.withMaxTime(Duration.ofMillis((long) Math.ceil(seconds * 1000)));
    }
    if (maxMemory != null) {
      double bytes = quantity("--max-memory", maxMemory, BYTES, "500MB or 8GB");
      settings = settings.withMaxMemory((long) Math.ceil(bytes));
      if (settings.maxMemory() < bytes) {
        host.progress()
            .note(
                "Java's heap allows only %s; raise -Xmx in QENUM_JAVA_OPTS for more"
                    .formatted(Cost.size((double) settings.maxMemory())));
      }
    }
    return host.settings(settings);
  }

  private static double quantity(
      String option, String text, Map<String, Double> units, String examples) {
    Matcher parts = QUANTITY.matcher(text.strip().toLowerCase(Locale.ROOT));
    Double unit = parts.matches() ? units.get(parts.group(3)) : null;
    double value =
        unit == null
            ? 0
            : unit * Double.parseDouble(parts.group(1) + Strings.nullToEmpty(parts.group(2)));
    if (value <= 0) {
      throw new InputException(
          "%s cannot be %s; give a positive amount such as %s",
          option, Place.quote(text), examples);
    }
    return value;
  }
}
