package org.qenum.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class VerifyCommandTest {
  private static final String SCRIPT =
      """
      Claim["gate/<h>", Gate["H"] . Gate["H"], Wire[1]]
      Claim["cube", (1 - p)^3, 1 - 3 p + 4 p^2 - p^3]
      Erratum["square", (1 - p)^2, 1 - p + p^2, 1 - 2 p + p^2, "a factor is lost"]
      """;

  @TempDir Path folder;

  @Test
  void showsTheDifferingTermsAndExitsWithOne() {
    assertEquals(
        new Run(
            1,
            """
            confirmed  gate/<h>
            mismatch   cube
                         at <stdin>:2
                         p^2: computed 3, expected 4
            erratum    square
                         a factor is lost
                         p: computed -2, printed -1
            1 confirmed, 1 erratum, 1 mismatch
            """,
            ""),
        Run.withInput(SCRIPT, "verify -"));
  }

  @Test
  void selectsClaimsAndShowsBothSides() {
    String text = Run.withInput(SCRIPT, "verify - --claim gate/* --sides").text();
    assertTrue(text.contains("computed = e^I_I + e^X_X + e^Y_Y + e^Z_Z"), text);
    assertTrue(text.contains("expected = e^I_I"), text);
    assertTrue(text.endsWith("1 confirmed, 0 errata, 0 mismatches\n"), text);
    Run.withInput(SCRIPT, "verify - --claim cub").assertRefused(2, "no claim has the id 'cub'");
  }

  @Test
  void keepsWhatAScriptPrintsOutOfJson() {
    Run run = Run.withInput("Print[\"hello\"]\n" + SCRIPT, "verify - --format json");
    assertEquals("hello\n", run.err());
    assertEquals("1", run.at("/mismatches"));
    assertEquals("{\"id\":\"gate/<h>\",\"status\":\"confirmed\"}", run.at("/claims/0"));
  }

  @Test
  void writesAJunitReportEvenIfAScriptBreaks() throws Exception {
    Path report = folder.resolve("report.xml");
    assertEquals(1, Run.withInput(SCRIPT, "verify - --junit", report).exitCode());
    Element suite = Xml.read(report);
    assertEquals(List.of("3", "1", "0"), counts(suite));
    assertEquals(
        "gate/<h>",
        ((Element) suite.getElementsByTagName("testcase").item(0)).getAttribute("name"));
    assertEquals(
        "p^2: computed 3, expected 4",
        suite.getElementsByTagName("failure").item(0).getTextContent());

    assertEquals(
        2, Run.withInput("Claim[\"a\", 1, 1]\n1 +* 2", "verify - --junit", report).exitCode());
    assertEquals(List.of("2", "0", "1"), counts(Xml.read(report)));
  }

  private static List<String> counts(Element suite) {
    return Stream.of("tests", "failures", "errors").map(suite::getAttribute).toList();
  }

  @Test
  void pinsGoldenValuesInAFolderAndComparesThemAlgebraically() throws IOException {
    Path script = Files.createDirectory(folder.resolve("deep")).resolve("mine.wl");
    Files.writeString(script, "Golden[\"g\", (1 - p)^2]");
    assertEquals(1, Run.of("verify", folder).exitCode());
    assertTrue(Run.of("verify --update", folder).text().contains("pinned"));
    Files.writeString(script, "Golden[\"g\", 1 - 2 p + p^2]");
    assertEquals(0, Run.of("verify", folder).exitCode());
    Files.writeString(script, "Golden[\"g\", 1 - 2 p]");
    assertEquals(1, Run.of("verify", folder).exitCode());
  }

  @Test
  void neverRewritesAPublishedValue() {
    Run.of("verify --update").assertRefused(2, "never rewritten");
  }
}
