package org.qenum.internal.cli;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TensorCommandTest {
  private static final String NOISY_T = "T 0\nX_ERROR(p) 0";

  @TempDir Path folder;

  private Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  @Test
  void listsTheEntriesThatAreNotZero() {
    assertEquals(
        """
        inputs = qubit
        outputs = qubit
        entries:
          I -> I: 1
          X -> Z: 1
          Y -> Y: -1
          Z -> X: 1
        """,
        Run.withInput("H 0", "tensor -").text());
  }

  @Test
  void showsWhereASeriesIsCut() {
    String text = Run.withInput("REPEAT 5 {\nX_ERROR(p) 0\n}", "tensor - --order 2").text();
    assertTrue(text.contains("Z -> Z: 1 - 10*p + 40*p^2 + O(p^3)\n"), text);
  }

  @Test
  void saysThatAnOrderCutsNothingWithoutSymbols() {
    Run run = Run.withInput("X_ERROR(0.1) 0 0", "tensor - --order 1");
    assertTrue(run.out().endsWith("Z -> Z: 16/25\n"), run.out());
    assertTrue(run.err().contains("exact to all orders"), run.err());
  }

  @Test
  void givesEachView() {
    String flip = "X_ERROR(p) 0";
    assertEquals(
        "{\"I\":\"1 - p\",\"X\":\"p\"}",
        Run.withInput(flip, "tensor - --as pauli --format json").at("/probabilities"));
    assertEquals("p", Run.withInput(flip, "tensor - --as chi --format json").at("/entries/X/X"));
    assertEquals(
        "{\"01\":\"1/2*p\",\"10\":\"1/2*p\"}",
        Run.withInput(flip, "tensor - --as choi --format json").at("/entries/01"));
    Run.withInput("T 0", "tensor - --as pauli").assertRefused(2, "not a Pauli channel");
  }

  @Test
  void twirlsARotationIntoAPhaseFlip() {
    assertEquals(
        "{\"I\":\"1/2\",\"Z\":\"1/2\"}",
        Run.withInput("S 0", "tensor - --twirl --as pauli --format json").at("/probabilities"));
  }

  @Test
  void measuresFidelityAgainstATarget() throws IOException {
    Run run = Run.withInput(NOISY_T, "tensor - --format json --target", file("t.stim", "T 0"));
    assertEquals("1 - p", run.at("/process_fidelity"));
    assertEquals("1 - 2/3*p", run.at("/average_gate_fidelity"));
  }

  @Test
  void postselectsAndGivesTheProbability() {
    String circuit = "R 0\nX_ERROR(p) 0\nM 0";
    Run run = Run.withInput(circuit, "tensor - --postselect 1 --format json");
    assertEquals("p", run.at("/probability"));
    assertEquals("-p", run.at("/entries//Z"));
    Run.withInput(circuit, "tensor - --postselect 11").assertRefused(2, "does not fit");
  }

  @Test
  void comparesCircuitsExactly() throws IOException {
    Path s = file("s.stim", "S 0");
    assertTrue(Run.withInput("T 0\nT 0", "tensor - --compare", s).text().contains("equal = true"));
    Run different = Run.withInput("S_DAG 0", "tensor - --format json --compare", s);
    assertEquals(1, different.exitCode());
    assertEquals(
        "{\"input\":\"X\",\"output\":\"Y\",\"first\":\"-1\",\"second\":\"1\"}",
        different.at("/difference"));
  }

  @Test
  void addsNoiseSetsSymbolsAndPicksAnEntry() {
    Run run =
        Run.withInput(
            "H 0", "tensor - --add-noise one=q --set q=0.3 --rows X --columns Z --format json");
    assertEquals("{\"X\":{\"Z\":\"3/5\"}}", run.at("/entries"));
    Run.withInput(NOISY_T, "tensor - --set q=1").assertRefused(2, "has no symbol 'q'");
  }

  @Test
  void drawsAHeatMapWithACellForEachEntry() throws Exception {
    Path picture = folder.resolve("map.svg");
    Run.withInput(NOISY_T, "tensor - --heat-map", picture).text();
    org.w3c.dom.NodeList titles = Xml.read(picture).getElementsByTagName("title");
    assertEquals(6, titles.getLength());
    assertEquals("Z -> Z: 1 - 2*p", titles.item(5).getTextContent());
    Run.withInput(NOISY_T, "tensor - --heat-map", folder.resolve("map.gif"))
        .assertRefused(2, "end the name in .svg");
    Run.withInput(NOISY_T, "tensor - --heat-map", folder.resolve("no/map.svg"))
        .assertRefused(2, "cannot be written");
  }

  @Test
  void locatesAMistake() throws IOException {
    Path circuit = file("bad.stim", "H 0\nHADAMARD 0\n");
    Run.of("tensor", circuit).assertRefused(2, circuit + ":2: ");
    Run.of("tensor", folder.resolve("absent.stim")).assertRefused(2, "no such file");
  }

  @Test
  void refusesATensorThatCannotFit() {
    String wide = IntStream.range(0, 30).mapToObj(q -> "T " + q).collect(joining("\n"));
    assertEquals(3, Run.withInput(wide, "tensor -").exitCode());
  }

  @Test
  void theConsoleReadsWolframOutputBack() {
    String association = Run.withInput(NOISY_T, "tensor - --format wolfram").text();
    assertEquals(
        "0\n",
        Run.withInput(
                "t = "
                    + association.strip()
                    + ";\nExpand[t[\"entries\"][\"X\"][\"Y\"] - (1 - 2 p)/Sqrt[2]]",
                "console")
            .text());
  }

  @Test
  void pointsOutAnglesThatAreMeantAsRadians() {
    assertTrue(Run.withInput("R_Z(pi/4) 0", "tensor -").err().contains("half-turns"));
    assertTrue(Run.withInput("R_Z(t/pi) 0", "tensor -").text().contains("X -> X: cos(t)"));
    Run.withInput("RZ(0.5) 0", "tensor -").assertRefused(2, "for a rotation write R_Z");
  }

  @Test
  void takesLabelsAsStimWritesThem() {
    assertEquals(
        "{\"XI\":{\"XX\":\"1\"}}",
        Run.withInput("CX 0 1", "tensor - --rows x_ --format json").at("/entries"));
  }

  @Test
  void asksForATargetThatFits() {
    Run.withInput("RX 0", "tensor - --fidelity").assertRefused(2, "give a target");
  }
}
