package org.qenum.format;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.qenum.InputException;
import org.qenum.Listener;
import org.qenum.Settings;
import org.qenum.algebra.Expr;
import org.qenum.circuit.Contraction;
import org.qenum.circuit.Dense;
import org.qenum.tensor.CircuitTensor;

class QasmTest {
  private static final String TWO = "OPENQASM 2.0;\ninclude \"qelib1.inc\";\n";
  private static final String THREE = "OPENQASM 3.0;\ninclude \"stdgates.inc\";\n";
  private static final double[] ANGLES = {0.7, 1.9, -0.4, 2.3};

  private static Dense u(int n, int on, double theta, double phi, double lambda) {
    Dense z = Dense.pauli(n, "Z", on);
    return z.turn(phi)
        .times(Dense.pauli(n, "Y", on).turn(theta))
        .times(z.turn(lambda))
        .phase((phi + lambda) / 2);
  }

  /** The matrix of a gate whose name starts with so many controls. */
  private static Dense matrix(String name, int n, int on) {
    Function<String, Dense> p = letters -> Dense.pauli(n, letters, on, on + 1, on + 2);
    double a = ANGLES[0];
    return switch (name) {
      case "id", "u0" -> p.apply("I");
      case "x", "y", "z" -> p.apply(Ascii.toUpperCase(name));
      case "h" -> p.apply("X").plus(p.apply("Z")).times(Math.sqrt(0.5));
      case "s", "sdg" -> u(n, on, 0, 0, (name.equals("s") ? 1 : -1) * Math.PI / 2);
      case "t", "tdg" -> u(n, on, 0, 0, (name.equals("t") ? 1 : -1) * Math.PI / 4);
      case "sx", "sqrtx" -> p.apply("I").times(0.5, 0.5).plus(p.apply("X").times(0.5, -0.5));
      case "sxdg" -> p.apply("I").times(0.5, -0.5).plus(p.apply("X").times(0.5, 0.5));
      case "rx", "ry", "rz", "rxx", "rzz" -> p.apply(Ascii.toUpperCase(name.substring(1))).turn(a);
      case "p", "u1", "phase" -> u(n, on, 0, 0, a);
      case "u2" -> u(n, on, Math.PI / 2, a, ANGLES[1]);
      case "U", "u", "u3" -> u(n, on, a, ANGLES[1], ANGLES[2]);
      case "cu" -> p.apply("Z").controls(matrix("u", n, 1).phase(ANGLES[3]));
      case "CX" -> matrix("cx", n, on);
      case "swap" ->
          Stream.of("II", "XX", "YY", "ZZ").map(p).reduce(Dense::plus).orElseThrow().times(0.5);
      case "rccx" -> p.apply("Z").controls(zOrY(n, 1));
      case "rc3x" -> p.apply("Z").controls(p.apply("IZ").controls(zOrY(n, 2).times(0, 1)));
      default -> {
        String rest = name.replace("c3", "ccc").replace("c4", "cccc");
        assertEquals('c', rest.charAt(0), name);
        yield p.apply("Z").controls(matrix(rest.substring(1), n, on + 1));
      }
    };
  }

  private static Dense zOrY(int n, int control) {
    Dense z = Dense.pauli(n, "Z", control);
    return z.projector(0)
        .times(Dense.pauli(n, "Z", control + 1))
        .plus(z.projector(1).times(Dense.pauli(n, "Y", control + 1)));
  }

  @ParameterizedTest
  @CsvSource({
    "id x y z h s sdg t tdg sx sxdg, 1, 0",
    "u0 u1 p phase rx ry rz, 1, 1",
    "u2, 1, 2",
    "U u u3, 1, 3",
    "CX cx cy cz ch csx swap, 2, 0",
    "crx cry crz cp cu1 cphase rxx rzz, 2, 1",
    "cu3, 2, 3",
    "cu, 2, 4",
    "ccx cswap rccx, 3, 0",
    "c3x c3sqrtx rc3x, 4, 0",
    "c4x, 5, 0"
  })
  void everyLibraryGateIsItsMatrix(String names, int n, int parameters) {
    // The images of each X and Z settle a unitary channel.
    List<String> rows =
        IntStream.range(0, 2 * n)
            .mapToObj(i -> "I".repeat(i / 2) + "XZ".charAt(i % 2) + "I".repeat(n - 1 - i / 2))
            .toList();
    for (String name : Splitter.on(' ').split(names)) {
      String text =
          "%sqreg q[%s];\n%s(%s) %s;"
              .formatted(
                  TWO,
                  n,
                  name,
                  Doubles.join(",", Arrays.copyOf(ANGLES, parameters)),
                  IntStream.range(0, n).mapToObj(i -> "q[" + i + "]").collect(joining(",")));
      CircuitTensor tensor =
          Contraction.of(CircuitFiles.parse(text)).withRows(rows).tensor(Settings.defaults());
      for (String row : rows) {
        Dense image = matrix(name, n, 0).on(Dense.pauli(row)).times(1.0 / (1 << n));
        for (String column : Dense.labels(Collections.nCopies(n, "IXYZ"))) {
          assertEquals(
              image.dot(Dense.pauli(column)), tensor.entry(row, column).doubleValue(), 1e-9, name);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          2 @ qreg a[2]; qreg b[2]; cx a,b; cz a[0],b; barrier a,b[1]; @ CX 0 2 1 3;CZ 0 2 0 3
          2 @ qreg q[2]; gate g(t,u) a,b { rx(t+u) b; barrier a; CX b,a; } gate k(u) a,b { g(u,2*u) b,a; } k(pi/12) q[0],q[1]; @ R_X(1/4) 0;CX 0 1
          2 @ qreg q[1]; gate swap() a { x a; } gate e a {} opaque m(t) a; swap() q; e q; @ X 0
          2 @ qreg q[1]; rz(pi*(sin(pi/6) + cos(0) - tan(pi/4))/sqrt(4)*exp(ln(1))) q; rz(-2^2*pi/16) q; @ I 0
          2 @ qreg q[1]; rz(ln(2)) q; rz(2^0.3) q; rz(-ln(2) - 2^0.3) q; @ I 0
          2 @ creg c[1]; qreg q[2]; reset q[1]; measure q[0] -> c[0]; if(c==1) x q[1]; @ R 1;M 0;CX rec[-1] 1
          2 @ qreg q[1]; creg c[2]; measure q[0] -> c[1]; if(c==2) h q; if(c==6) x q; @ MPAD 0;M 0;IF rec[-1] {;H 0;}
          2 @ qreg q[1]; creg c[1]; measure q -> c; h q; if(c==1) measure q -> c; @ M 0;H 0;IF rec[-1] {;M 0;};OUTPUT 0 rec[-1]
          3 @ input float[64] θ; input angle _t_0_; qubit q; rx(2*θ) q; gphase(θ); p(_t_0_ + τ/2**3) q; @ R_X(2*θ/pi) 0;R_Z(_t_0_/pi) 0;T 0
          3 @ bit[2] c; qubit[2] q; c = measure q; /* both */ @ M 0 1
          3 @ qubit q; bit c = measure q; if (!c) { h q; } else { s q; } @ M 0;H 0;IF rec[-1] {;H 0;S 0;}
          3 @ bit[1] c; sx $7; cz $7, $2; c[0] = measure $2; measure $7; @ SQRT_X 7;CZ 7 2;M 2 7;OUTPUT 2 7 rec[-2]
          3 @ bit[3] c = "110"; bit d; d = c[1] ^ c[0]; c = ~c; @ MPAD 1 0 0 1
          """)
  void programsAreTheirStimCircuits(int version, String program, String stim) {
    assertEquals(
        CircuitFiles.parse(stim.replace(';', '\n')).tensor(),
        CircuitFiles.parse((version == 2 ? TWO : THREE) + program).tensor());
  }

  static Stream<Arguments> conditions() {
    Map<String, IntPredicate> all = new LinkedHashMap<>();
    all.put("c == 5", c -> c == 5);
    all.put("3 == c", c -> c == 3);
    all.put("c != 2", c -> c != 2);
    all.put("c < 3 || c >= 6", c -> c < 3 || c >= 6);
    all.put("c > 1 && c <= 4", c -> c > 1 && c <= 4);
    all.put("c[0] ^ c[1] ^ c[2]", c -> Integer.bitCount(c) % 2 == 1);
    all.put("c[0] | c[1] & !c[2]", c -> c % 2 == 1 || c == 2);
    all.put("(~c & 6) == 2", c -> c / 2 == 2);
    all.put("c[1] == false", c -> (c & 2) == 0);
    all.put("c[0] == c[2]", c -> c % 2 == c / 4);
    all.put("c", c -> c != 0);
    all.put("c < 9", c -> true);
    return all.entrySet().stream().map(row -> Arguments.of(row.getKey(), row.getValue()));
  }

  @ParameterizedTest
  @MethodSource("conditions")
  void conditionsFollowTheirTruthTables(String condition, IntPredicate holds) {
    String program =
        "qubit[3] q; bit[3] c; bit r; c = measure q; if (%s) { c = 0; r = true; } else r = c[0] &"
            + " false;";
    CircuitTensor tensor =
        Contraction.of(CircuitFiles.parse(THREE + program.formatted(condition)))
            .withOutputs("r")
            .tensor(Settings.defaults());
    for (int c = 0; c < 8; c++) {
      // The basis state c is the mean of the Z strings, each with its sign on c.
      List<Expr> terms = new ArrayList<>();
      for (int z = 0; z < 8; z++) {
        String row = "" + "IZ".charAt(z & 1) + "IZ".charAt(z >> 1 & 1) + "IZ".charAt(z >> 2);
        terms.add(tensor.entry(row, "Z").times(Expr.of(1 - 2 * (Integer.bitCount(z & c) % 2))));
      }
      assertEquals(Expr.of(holds.test(c) ? -1 : 1), Expr.sum(terms), "c = " + c);
    }
  }

  @Test
  void roundedMultiplesOfPiAreExactAndNoted() {
    List<String> notes = new ArrayList<>();
    Listener listener =
        new Listener() {
          @Override
          public void note(String text) {
            notes.add(text);
          }
        };
    Function<String, CircuitTensor> turn =
        angle -> CircuitFiles.parse(TWO + "qreg q[1]; rz(" + angle + ") q;", listener).tensor();
    Map.of(
            "0.7853981633974483", "pi/4",
            "-1.5707963267948968", "-pi/2",
            "3.14159265358979", "pi",
            "0.897597901025655", "2*pi/7",
            "2.996056226339143e-06", "pi/2^20")
        .forEach((decimal, exact) -> assertEquals(turn.apply(exact), turn.apply(decimal), decimal));
    assertEquals(5, notes.size());
    assertTrue(
        notes.contains("<circuit>:3: 0.7853981633974483 is read as 1/4*pi"), notes::toString);
    assertNotEquals(turn.apply("pi/4"), turn.apply("0.785398"));
    assertNotEquals(turn.apply("pi/4"), turn.apply("0.7853981633975483"));
    assertEquals(5, notes.size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          for int i in [0:2] { x q; } # 'for' is not supported
          while (c[0]) { x q; } # 'while'
          switch (c) { } # 'switch'
          delay[10ns] q; # 'delay'
          int[8] n = 3; # 'int'
          let r = q; # 'let'
          ctrl @ x q[0], q[1]; # 'ctrl @'
          gate g a { inv @ s a; } # 'inv @'
          gate g a { reset a; } # must be unitary
          gate g a { g a; } # unknown gate 'g'
          gate g a { x b; } # 'b' is not a qubit
          gate g(t, t) a { } # 't' is taken
          opaque m a; m q; # opaque
          include "other.inc"; # other.inc
          input int n; # type 'int'
          rx(theta) q; # 'theta' has no value
          rx(2^3) q; # exclusive or
          rx(arccos(1)) q; # 'arccos'
          rx(1/0) q; # zero
          rx(sqrt(-1)) q; # not real
          rx q; # takes 1 parameters
          cx q[0]; # acts on 2
          cx q[0], q; # twice
          qubit[3] r; cx q, r; # differ in size
          x q[2]; # past the end
          x q[0:1]; # slices
          x c; # no qubits
          x r; # not declared
          x $0; # physical
          x q # ';'
          c[0] = measure q; # 2 qubits are measured into 1
          c[0] = c; # equally wide
          bit q; # taken
          if (int(c) == 1) x q; # cast
          if (c[0]) { qubit r; } # inside a block
          if (c[0]) { x q; # '}'
          else x q; # no 'if'
          """)
  void anythingElseIsNamedWithItsLine(String line, String cause) {
    String message =
        assertThrows(
                InputException.class,
                () -> CircuitFiles.parse(THREE + "qubit[2] q; bit[2] c;\n" + line + "\n"))
            .getMessage();
    assertTrue(message.startsWith("<circuit>:4: ") && message.contains(cause), message);
  }
}
