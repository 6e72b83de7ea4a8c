package org.qenum.tensor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qenum.InputException;
import org.qenum.LimitException;
import org.qenum.algebra.Expr;
import org.qenum.algebra.Matrix;
import org.qenum.code.Codes;
import org.qenum.code.PoissonSummation;
import org.qenum.code.StabilizerCode;
import org.qenum.code.WeightFunction;

/** Random small tensors against dense matrices. */
class CircuitTensorTest {
  static IntStream seeds() {
    return IntStream.range(0, 12).map(i -> i * 7919);
  }

  private static Dense random(Random random, int inputs, int outputs) {
    return Dense.random(
        random, Dense.randomLegs(random, inputs), Dense.randomLegs(random, outputs));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void krausOperatorsGiveTheDefinition(int seed) {
    Dense map = random(new Random(seed), seed % 3, 2 - seed % 3);
    assertEquals(map.tensor(), Tensors.kraus(map.inputs(), map.outputs(), map.operators()));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void compositionAndProduct(int seed) {
    Random random = new Random(seed);
    Dense first = random(random, 1, 1);
    Dense second = Dense.random(random, first.outputs(), Dense.randomLegs(random, seed % 2));
    assertEquals(first.then(second).tensor(), first.tensor().then(second.tensor()));
    assertEquals(first.beside(second).tensor(), first.tensor().tensorProduct(second.tensor()));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void actingOnAChosenLeg(int seed) {
    Random random = new Random(seed);
    Dense state = random(random, 0, 2);
    List<Leg> left = state.outputs().subList(0, 1);
    List<Leg> right = state.outputs().subList(1, 2);
    Dense onLeft = Dense.random(random, left, Collections.nCopies(seed % 3, Leg.QUBIT));
    Dense onRight = Dense.random(random, right, Dense.randomLegs(random, 1));
    assertEquals(
        state.then(onLeft.beside(Dense.wire(right))).tensor(),
        state.tensor().then(onLeft.tensor(), 0));
    assertEquals(
        state.then(Dense.wire(left).beside(onRight)).tensor(),
        state.tensor().then(onRight.tensor(), 1));
  }

  @Test
  void actingOnLegsInReverseOrder() {
    Random random = new Random(1);
    Leg qutrit = Leg.quantum(3);
    Dense state = Dense.random(random, List.of(), List.of(Leg.QUBIT, qutrit));
    Dense gate = Dense.random(random, List.of(qutrit, Leg.QUBIT), List.of(Leg.BIT, Leg.QUBIT));
    Dense swapped = state.then(Dense.swap(Leg.QUBIT, qutrit)).then(gate);
    assertEquals(
        swapped.then(Dense.swap(Leg.BIT, Leg.QUBIT)).tensor(),
        state.tensor().then(gate.tensor(), 1, 0));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void permutingDiscardingAndPostselecting(int seed) {
    Random random = new Random(seed);
    Dense state = random(random, 0, 2);
    Leg first = state.outputs().get(0);
    Leg second = state.outputs().get(1);
    CircuitTensor tensor = state.tensor();
    assertEquals(state.then(Dense.swap(first, second)).tensor(), tensor.permuteOutputs(1, 0));

    Dense effect = Dense.random(random, List.of(first, second), List.of());
    assertEquals(
        Dense.swap(second, first).then(effect).tensor(), effect.tensor().permuteInputs(1, 0));

    List<Matrix> bras =
        IntStream.range(0, first.dimension())
            .mapToObj(x -> Dense.bra(first.dimension(), x))
            .toList();
    Function<List<Matrix>, CircuitTensor> removed =
        kept ->
            state
                .then(
                    new Dense(List.of(first), List.of(), kept).beside(Dense.wire(List.of(second))))
                .tensor();
    assertEquals(removed.apply(bras), tensor.discard(0));
    assertEquals(removed.apply(bras.subList(1, 2)), tensor.postselect(0, 1));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void theTraceIsThatOfTheOperatorSquared(int q) {
    List<Leg> legs = List.of(Leg.quantum(q));
    Dense map = Dense.random(new Random(q), legs, legs);
    Expr trace = map.operators().get(0).trace();
    assertEquals(trace.times(trace.conjugate()), map.tensor().trace(1).entry("", ""));
  }

  @Test
  void legsThatDoNotFitAreNamed() {
    CircuitTensor qubit = CircuitTensor.identity(List.of(Leg.QUBIT));
    CircuitTensor bit = CircuitTensor.identity(List.of(Leg.BIT));
    for (Runnable mistake :
        List.<Runnable>of(
            () -> qubit.then(bit),
            () -> qubit.plus(bit),
            () -> qubit.then(qubit, 1),
            () -> qubit.tensorProduct(qubit).discard(0, 0),
            () -> bit.entry("X", "I"),
            () -> qubit.trace(2))) {
      String message = assertThrows(InputException.class, mistake::run).getMessage();
      assertTrue(message.contains("not fit"), message);
    }
    assertThrows(
        LimitException.class, () -> CircuitTensor.identity(Collections.nCopies(30, Leg.QUBIT)));
  }

  @Test
  void threadsMayShareTensorsAndCodes() throws Exception {
    Expr p = Expr.symbol("p");
    CircuitTensor noise = Noise.depolarizing(List.of(Leg.QUBIT), p);
    CircuitTensor flip = Tensors.pauli(2, "X").then(noise);
    StabilizerCode code = Codes.named("perfect");
    List<Callable<List<Expr>>> jobs = new ArrayList<>();
    List<List<Expr>> expected = new ArrayList<>();
    for (int i = 1; i <= 32; i++) {
      int count = i;
      Expr z = Expr.symbol("z" + i);
      List<WeightFunction> weights =
          List.of(WeightFunction.perQudit(2, List.of(0, 1, 2, 3, 4), Map.of("I", Expr.ONE), z));
      jobs.add(
          () ->
              List.of(
                  Collections.nCopies(count, flip).stream()
                      .reduce(CircuitTensor::then)
                      .orElseThrow()
                      .entry("Z", "Z")
                      .shortest(),
                  PoissonSummation.pathsToCoset(code, weights, "IIIII")));
      expected.add(
          List.of(
              p.times(Expr.of(4, 3)).minus(Expr.ONE).pow(i),
              z.pow(4).times(Expr.of(15)).plus(Expr.ONE)));
    }
    ExecutorService pool = Executors.newFixedThreadPool(8);
    try {
      List<Future<List<Expr>>> results = pool.invokeAll(jobs);
      for (int i = 0; i < jobs.size(); i++) {
        assertEquals(expected.get(i), results.get(i).get());
      }
    } finally {
      pool.shutdownNow();
    }
  }
}
