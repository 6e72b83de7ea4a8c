package org.qenum.internal.cli;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.qenum.InputException;
import org.qenum.LimitException;
import org.qenum.algebra.Expr;
import org.qenum.algebra.Matrix;
import org.qenum.algebra.Truncation;
import org.qenum.internal.cli.render.Entries;
import org.qenum.internal.cli.render.Format;
import org.qenum.internal.cli.render.Series;
import org.qenum.tensor.Channels;
import org.qenum.tensor.CircuitTensor;
import org.qenum.tensor.Leg;

/** Collects the fields that {@code qenum tensor} prints. */
final class TensorReport {
  private final CircuitTensor tensor;
  private final @Nullable Truncation truncation;
  private final Format format;
  private final Map<String, Object> fields = new LinkedHashMap<>();
  private final Map<Object, Object> shown = new HashMap<>();

  TensorReport(CircuitTensor tensor, @Nullable Truncation truncation, Format format) {
    this.tensor = tensor;
    // Without symbols nothing is cut.
    this.truncation = truncation == null || truncation.variables().isEmpty() ? null : truncation;
    this.format = format;
    fields.put("inputs", Lists.transform(tensor.inputs(), Leg::toString));
    fields.put("outputs", Lists.transform(tensor.outputs(), Leg::toString));
    if (this.truncation != null) {
      fields.put("order", this.truncation.order());
      fields.put("variables", this.truncation.variables().asList());
    }
  }

  Map<String, Object> fields() {
    return fields;
  }

  void addView(View view) {
    switch (view) {
      case TENSOR -> addEntries("T", tensor.entries());
      case CHI -> addEntries("\\chi", Channels.processMatrix(tensor).entries());
      case CHOI -> addEntries("J", choi());
      case PAULI -> {
        Map<String, Expr> probabilities = Channels.pauliProbabilities(tensor);
        fields.put("probabilities", Maps.transformValues(probabilities, this::shown));
        // Programs find entries in every view; here they are the process matrix, a diagonal.
        if (format == Format.JSON) {
          addEntries("\\chi", Maps.transformEntries(probabilities, (pauli, p) -> Map.of(pauli, p)));
        }
      }
    }
  }

  private void addEntries(String symbol, Map<String, ? extends Map<String, Expr>> rows) {
    fields.put(
        "entries",
        new Entries(
            symbol, Maps.transformValues(rows, row -> Maps.transformValues(row, this::shown))));
  }

  /** The non-zero entries, labelled by basis states. A circuit's legs all have two values. */
  private Map<String, Map<String, Expr>> choi() {
    Matrix matrix = Channels.choiMatrix(tensor);
    IntFunction<String> label = state -> Integer.toBinaryString(matrix.rows() | state).substring(1);
    Map<String, Map<String, Expr>> rows = new LinkedHashMap<>();
    for (int r = 0; r < matrix.rows(); r++) {
      for (int c = 0; c < matrix.columns(); c++) {
        if (!matrix.get(r, c).isZero()) {
          rows.computeIfAbsent(label.apply(r), key -> new LinkedHashMap<>())
              .put(label.apply(c), matrix.get(r, c));
        }
      }
    }
    return rows;
  }

  void addProbability() {
    fields.put("probability", shown(Channels.probability(tensor)));
  }

  void addFidelities(CircuitTensor target, String name) {
    Expr probability = Channels.probability(tensor);
    // A quotient of two series that both start late is not known to the order of either.
    if (truncation != null
        && Truncation.of(0, truncation.variables()).series(probability).isZero()) {
      throw new InputException(
          "these results never occur without noise, so a series gives no fidelity; leave out"
              + " --order");
    }
    if (probability.isZero()) {
      throw new InputException(
          "these results never occur, so there is no fidelity; post-select others");
    }
    fields.put("target", name);
    fields.put("process_fidelity", shown(Channels.processFidelity(tensor, target)));
    if (!tensor.inputs().isEmpty() && tensor.inputs().equals(tensor.outputs())) {
      fields.put("average_gate_fidelity", shown(Channels.averageGateFidelity(tensor, target)));
    }
  }

  /** Returns whether the other tensor is equal. */
  boolean addComparison(CircuitTensor other) {
    Optional<Channels.Difference> difference = Channels.firstDifference(tensor, other);
    fields.put("equal", difference.isEmpty());
    difference.ifPresent(
        entry -> {
          if (!entry.first().minus(entry.second()).isNonZero()) {
            throw new LimitException(
                "it cannot be decided whether %s equals %s in the entry %s -> %s; give the symbols"
                    + " values with --set",
                entry.first(), entry.second(), entry.input(), entry.output());
          }
          fields.put(
              "difference",
              ImmutableMap.of(
                  "input", entry.input(),
                  "output", entry.output(),
                  "first", shown(entry.first()),
                  "second", shown(entry.second())));
        });
    return difference.isEmpty();
  }

  /** Large tensors repeat a few values, and factoring is slow, so each is prepared once. */
  private Object shown(Expr value) {
    return shown.computeIfAbsent(
        value.key(),
        key -> {
          if (truncation != null) {
            return new Series(truncation.series(value), truncation.order(), truncation.variables());
          }
          return format == Format.JSON ? value : value.shortest();
        });
  }
}
