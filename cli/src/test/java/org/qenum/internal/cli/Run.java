package org.qenum.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.Splitter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What one command line did, run in this process. */
record Run(int exitCode, String out, String err) {
  /** Runs words that are separated by single spaces, followed by arguments that are taken whole. */
  static Run of(String words, Object... more) {
    return withInput("", words, more);
  }

  static Run withInput(String input, String words, Object... more) {
    return of(
        Stream.concat(
                Splitter.on(' ').omitEmptyStrings().splitToStream(words),
                Stream.of(more).map(Object::toString))
            .toList(),
        input);
  }

  static Run of(List<String> arguments, String input) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code =
        Main.run(
            arguments.toArray(String[]::new),
            UnaryOperator.identity(),
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            out,
            err);
    return new Run(code, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** The output of a run that must have ended well and quietly. */
  String text() {
    assertEquals("", err);
    assertEquals(0, exitCode, out);
    return out;
  }

  JsonNode json() {
    try {
      return new ObjectMapper().readTree(out);
    } catch (IOException e) {
      throw new AssertionError(this.toString(), e);
    }
  }

  /** The text of the JSON value at a pointer such as /entries/X/Y. */
  String at(String pointer) {
    JsonNode value = json().at(pointer);
    assertFalse(value.isMissingNode(), () -> pointer + " is missing from " + this);
    return value.isValueNode() ? value.asText() : value.toString();
  }

  /** Checks for the exit code, no output, and one line of complaint that holds this text. */
  void assertRefused(int code, String complaint) {
    assertEquals(code, exitCode, this::toString);
    assertEquals("", out);
    assertEquals(1, err.lines().count(), err);
    assertTrue(err.contains(complaint), err);
  }
}
