package org.qenum.tensor;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qenum.algebra.Expr;
import org.qenum.algebra.Matrix;

/** A channel as its Kraus operators, and its tensor straight from the definition. */
record Dense(List<Leg> inputs, List<Leg> outputs, List<Matrix> operators) {
  private static final List<Leg> KINDS =
      List.of(Leg.QUBIT, Leg.QUBIT, Leg.BIT, Leg.quantum(3), Leg.classical(3));

  static List<Leg> randomLegs(Random random, int count) {
    return Stream.generate(() -> KINDS.get(random.nextInt(KINDS.size()))).limit(count).toList();
  }

  static int dimension(List<Leg> legs) {
    return legs.stream().mapToInt(Leg::dimension).reduce(1, (a, b) -> a * b);
  }

  static Matrix randomMatrix(Random random, int rows, int columns) {
    return Matrix.of(
        rows,
        columns,
        (r, c) ->
            Expr.of(random.nextInt(5) - 2L).plus(Expr.I.times(Expr.of(random.nextInt(3) - 1L))));
  }

  /** A random completely positive map. Its classical legs are dephased, as a classical wire is. */
  static Dense random(Random random, List<Leg> inputs, List<Leg> outputs) {
    Matrix map = randomMatrix(random, dimension(outputs), dimension(inputs));
    List<Matrix> operators = new ArrayList<>();
    for (Matrix before : dephasing(inputs)) {
      dephasing(outputs).forEach(after -> operators.add(after.times(map).times(before)));
    }
    return new Dense(inputs, outputs, operators);
  }

  static Matrix bra(int dimension, int value) {
    return Matrix.of(1, dimension, (r, c) -> c == value ? Expr.ONE : Expr.ZERO);
  }

  private static List<Matrix> dephasing(List<Leg> legs) {
    return products(
        legs,
        leg ->
            leg.isQuantum()
                ? List.of(Matrix.identity(leg.dimension()))
                : IntStream.range(0, leg.dimension())
                    .mapToObj(x -> bra(leg.dimension(), x))
                    .map(bra -> bra.adjoint().times(bra))
                    .toList());
  }

  private static List<Matrix> products(List<Leg> legs, Function<Leg, List<Matrix>> factors) {
    return Lists.cartesianProduct(legs.stream().map(factors).toList()).stream()
        .map(each -> each.stream().reduce(Matrix.identity(1), Matrix::kronecker))
        .toList();
  }

  /** The error basis, in the documented order. */
  static List<Matrix> basis(List<Leg> legs) {
    return products(legs, Dense::basis);
  }

  private static List<Matrix> basis(Leg leg) {
    int q = leg.dimension();
    if (leg.equals(Leg.QUBIT)) {
      return List.of(weyl(2, 0, 0), weyl(2, 1, 0), weyl(2, 1, 1).times(Expr.I), weyl(2, 0, 1));
    }
    return IntStream.range(0, leg.isQuantum() ? q * q : q)
        .mapToObj(i -> weyl(q, i / q, i % q))
        .toList();
  }

  /** X^a Z^b. */
  static Matrix weyl(int q, int a, int b) {
    return Matrix.of(
        q, q, (r, c) -> r == (c + a) % q ? Expr.rootOfUnity((long) b * c, q) : Expr.ZERO);
  }

  Matrix apply(Matrix rho) {
    return operators.stream()
        .map(a -> a.times(rho).times(a.adjoint()))
        .reduce(Matrix::plus)
        .orElseThrow();
  }

  Dense then(Dense next) {
    return new Dense(inputs, next.outputs, pairs(next, (a, b) -> b.times(a)));
  }

  Dense beside(Dense other) {
    return new Dense(
        Labels.concat(inputs, other.inputs),
        Labels.concat(outputs, other.outputs),
        pairs(other, Matrix::kronecker));
  }

  private List<Matrix> pairs(Dense other, BinaryOperator<Matrix> join) {
    return operators.stream()
        .flatMap(a -> other.operators.stream().map(b -> join.apply(a, b)))
        .toList();
  }

  static Dense wire(List<Leg> legs) {
    return new Dense(legs, legs, List.of(Matrix.identity(dimension(legs))));
  }

  /** Exchanges two legs. */
  static Dense swap(Leg first, Leg second) {
    int a = first.dimension();
    int b = second.dimension();
    return new Dense(
        List.of(first, second),
        List.of(second, first),
        List.of(Matrix.of(a * b, a * b, (r, c) -> r == c % b * a + c / b ? Expr.ONE : Expr.ZERO)));
  }

  /** The entries Tr(E' M(E†)) / dim. */
  CircuitTensor tensor() {
    Map<String, Map<String, Expr>> entries = new HashMap<>();
    List<Matrix> sources = basis(inputs);
    List<Matrix> targets = basis(outputs);
    List<String> rows = Tensors.labels(inputs);
    List<String> columns = Tensors.labels(outputs);
    for (int r = 0; r < rows.size(); r++) {
      Matrix image = apply(sources.get(r).adjoint()).times(Expr.of(1, dimension(inputs)));
      Map<String, Expr> row = new HashMap<>();
      for (int c = 0; c < columns.size(); c++) {
        row.put(columns.get(c), targets.get(c).times(image).trace());
      }
      entries.put(rows.get(r), row);
    }
    return CircuitTensor.of(inputs, outputs, entries);
  }
}
