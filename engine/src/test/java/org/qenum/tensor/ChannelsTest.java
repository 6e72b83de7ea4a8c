package org.qenum.tensor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.qenum.InputException;
import org.qenum.algebra.Expr;
import org.qenum.algebra.Matrix;

/** The views of a channel against dense matrices. */
class ChannelsTest {
  static Stream<List<Leg>> systems() {
    return Stream.of(
        List.of(Leg.QUBIT),
        List.of(Leg.quantum(3)),
        List.of(Leg.quantum(4)),
        List.of(Leg.QUBIT, Leg.QUBIT));
  }

  @ParameterizedTest
  @MethodSource("org.qenum.tensor.CircuitTensorTest#seeds")
  void theChoiMatrixSumsTheChoiStates(int seed) {
    Random random = new Random(seed);
    Dense map = Dense.random(random, Dense.randomLegs(random, 1), Dense.randomLegs(random, 1));
    Matrix sum =
        map.operators().stream()
            .map(Channels::choiState)
            .map(state -> state.times(state.adjoint()))
            .reduce(Matrix::plus)
            .orElseThrow();
    assertEquals(sum, Channels.choiMatrix(map.tensor()));
  }

  @ParameterizedTest
  @MethodSource("systems")
  void theMacWilliamsTransformGoesBothWays(List<Leg> legs) {
    Dense map = Dense.random(new Random(3), legs, legs);
    Matrix operator = map.operators().get(0);
    List<String> labels = Tensors.labels(legs);
    List<Expr> lambda =
        Dense.basis(legs).stream()
            .map(e -> e.times(operator).trace().times(Expr.of(1, operator.rows())))
            .toList();
    CircuitTensor chi =
        CircuitTensor.of(
            legs,
            legs,
            Maps.toMap(
                labels,
                e ->
                    Maps.toMap(
                        labels,
                        f ->
                            lambda
                                .get(labels.indexOf(e))
                                .conjugate()
                                .times(lambda.get(labels.indexOf(f))))));
    assertEquals(chi, Channels.processMatrix(map.tensor()));
    assertEquals(map.tensor(), Channels.fromProcessMatrix(chi));
  }

  @ParameterizedTest
  @MethodSource("systems")
  void theTwirlAveragesOverTheBasisAndIsAPauliChannel(List<Leg> legs) {
    Matrix operator = Dense.random(new Random(4), legs, legs).operators().get(0);
    Expr scale = Expr.of(1, operator.rows());
    List<Matrix> basis = Dense.basis(legs);
    Dense averaged =
        new Dense(
            legs,
            legs,
            basis.stream().map(e -> e.adjoint().times(operator).times(e).times(scale)).toList());
    CircuitTensor tensor = new Dense(legs, legs, List.of(operator)).tensor();
    assertEquals(averaged.tensor(), Channels.twirl(tensor));

    Map<String, Expr> probabilities = Channels.pauliProbabilities(Channels.twirl(tensor));
    for (int i = 0; i < basis.size(); i++) {
      Expr amplitude = basis.get(i).adjoint().times(operator).trace().times(scale);
      assertEquals(
          amplitude.times(amplitude.conjugate()),
          probabilities.getOrDefault(Tensors.labels(legs).get(i), Expr.ZERO));
    }
    String message =
        assertThrows(InputException.class, () -> Channels.pauliProbabilities(tensor)).getMessage();
    assertTrue(message.startsWith("this is not a Pauli channel"), message);
  }

  @ParameterizedTest
  @MethodSource("systems")
  void processFidelityIsTheOverlapOfChoiStates(List<Leg> legs) {
    int d = Dense.dimension(legs);
    Dense map = Dense.random(new Random(5), legs, legs);
    Matrix operator = map.operators().get(0);
    Matrix fourier =
        Matrix.of(d, d, (r, c) -> Expr.rootOfUnity((long) r * c, d).times(Expr.of(1, d).sqrt()));
    Expr overlap = fourier.adjoint().times(operator).trace();
    Expr norm = operator.adjoint().times(operator).trace();
    assertEquals(norm.times(Expr.of(1, d)), Channels.probability(map.tensor()));
    assertEquals(
        overlap.times(overlap.conjugate()).dividedBy(norm.times(Expr.of(d))),
        Channels.processFidelity(map.tensor(), new Dense(legs, legs, List.of(fourier)).tensor()));
    assertThrows(InputException.class, () -> Channels.processFidelity(map.tensor(), map.tensor()));
  }

  @Test
  void averageGateFidelityAveragesOverTheSixPauliEigenstates() {
    List<Leg> qubit = List.of(Leg.QUBIT);
    Expr g = Expr.symbol("g");
    Dense damping =
        new Dense(
            qubit,
            qubit,
            List.of(
                Matrix.of(
                    List.of(
                        List.of(Expr.ONE, Expr.ZERO),
                        List.of(Expr.ZERO, Expr.ONE.minus(g).sqrt()))),
                Matrix.of(2, 2, (r, c) -> r == 0 && c == 1 ? g.sqrt() : Expr.ZERO)));
    Expr sum = Expr.ZERO;
    for (Matrix pauli : Dense.basis(qubit).subList(1, 4)) {
      for (int sign : new int[] {1, -1}) {
        Matrix rho = Matrix.identity(2).plus(pauli.times(Expr.of(sign))).times(Expr.of(1, 2));
        sum = sum.plus(rho.times(damping.apply(rho)).trace());
      }
    }
    assertEquals(
        sum.times(Expr.of(1, 6)),
        Channels.averageGateFidelity(damping.tensor(), CircuitTensor.identity(qubit)));
  }

  @Test
  void theFirstDifferenceComesInTheOrderOfTheBasis() {
    assertEquals(
        Optional.of(new Channels.Difference("Y", "Y", Expr.ONE, Expr.of(-1))),
        Channels.firstDifference(Tensors.pauli(2, "I"), Tensors.pauli(2, "X")));
    assertEquals(
        Optional.empty(),
        Channels.firstDifference(
            Tensors.pauli(2, "Y"), Tensors.pauli(2, "X").then(Tensors.pauli(2, "Z"))));
  }
}
