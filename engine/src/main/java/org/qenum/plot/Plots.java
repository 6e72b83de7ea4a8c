package org.qenum.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.qenum.InputException;
import org.qenum.algebra.Internal;
import org.qenum.internal.text.AtomicFile;
import org.qenum.tensor.CircuitTensor;

/** Draws results in files. A file is replaced whole or not at all. */
public final class Plots {
  private Plots() {}

  /**
   * Draws a tensor as an SVG heat map, with inputs down the side and outputs along the top. Labels
   * whose entries are all zero are left out when there are more than 64. An entry with symbols is
   * hatched, and coloured by its value where they are 0.
   *
   * @throws InputException if the file's name does not end in {@code .svg}, or it cannot be written
   * @throws org.qenum.LimitException if there are more than 1024 rows or columns
   */
  public static void heatMap(CircuitTensor tensor, Path file) {
    checkHeatMapName(file);
    AtomicFile.write(file, new HeatMap(tensor).svg().getBytes(UTF_8));
  }

  /** Lets a caller find a wrong name before long work. */
  @Internal
  public static void checkHeatMapName(Path file) {
    extension(file, List.of("svg"));
  }

  private static String extension(Path file, List<String> allowed) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return allowed.stream()
        .filter(extension -> name.endsWith("." + extension))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "%s: this is not a kind of picture that can be drawn; end the name in .%s",
                    file, String.join(" or .", allowed)));
  }
}
