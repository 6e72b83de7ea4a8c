package org.qenum.internal.cluster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.qenum.internal.cli.Main;

/** The entry point for spark-submit: the command line, and {@code --checkpoint FOLDER}. */
public final class ClusterMain {
  private static final String OPTION = "--checkpoint";

  private ClusterMain() {}

  public static void main(String[] args) {
    List<String> rest = new ArrayList<>();
    String folder = null;
    for (int i = 0; i < args.length; i++) {
      if (args[i].startsWith(OPTION + "=")) {
        folder = args[i].substring(OPTION.length() + 1);
      } else if (args[i].equals(OPTION)) {
        folder = i + 1 < args.length ? args[++i] : "";
      } else {
        rest.add(args[i]);
      }
    }
    if ("".equals(folder)) {
      System.err.println(OPTION + " needs a folder; name one, or leave the option out");
      System.exit(2);
    }
    int code;
    try (Cluster cluster = new Cluster()) {
      Optional<String> checkpoints = Optional.ofNullable(folder);
      AtomicInteger jobs = new AtomicInteger();
      code =
          Main.run(
              rest.toArray(new String[0]),
              settings ->
                  settings
                      .withMaxMemory(Math.min(settings.maxMemory(), cluster.taskMemory()))
                      .withRunner(
                          new SparkRunner(cluster, checkpoints.map(Path::of), jobs, settings)),
              System.in,
              System.out,
              System.err);
    }
    if (code != 0) {
      System.exit(code);
    }
  }
}
