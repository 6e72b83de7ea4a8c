package org.qenum.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles and runs a Java block: a class with a main method, or imports and statements. */
final class JavaExample {
  private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;$");
  private static final Pattern CLASS = Pattern.compile("(?m)^public (?:final )?class (\\w+)");
  private static final List<String> PACKAGES =
      List.of("java.math", "java.nio.file", "java.time", "java.util", "org.qenum");

  private JavaExample() {}

  /** What it prints must be the texts of its comments {@code // => text}, if it has any. */
  static void check(String block, Path scratch) throws IOException, ReflectiveOperationException {
    Path folder = Files.createTempDirectory(scratch, "java");
    Matcher declared = CLASS.matcher(block);
    boolean whole = declared.find();
    String name = whole ? declared.group(1) : "Example";
    Path source = Files.writeString(folder.resolve(name + ".java"), whole ? block : wrapped(block));
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int failures =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                messages,
                messages,
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString());
    assertEquals(0, failures, messages.toString(UTF_8));

    String printed = output(folder, name);
    String expected =
        Pattern.compile("// => (.*)")
            .matcher(block)
            .results()
            .map(line -> line.group(1))
            .collect(joining("\n"));
    if (!expected.isEmpty() && !Transcript.fits(expected, printed)) {
      assertEquals(expected, printed);
    }
  }

  private static String wrapped(String statements) {
    Stream<String> own =
        Project.CLASSES.get().stream()
            .map(type -> type.getPackageName())
            .filter(name -> !name.contains(".internal"));
    return Stream.concat(PACKAGES.stream(), own)
            .distinct()
            .map(name -> "import " + name + ".*;\n")
            .collect(joining())
        + IMPORT.matcher(statements).results().map(line -> line.group() + "\n").collect(joining())
        + "public class Example { public static void main(String[] args) throws Exception {\n"
        + IMPORT.matcher(statements).replaceAll("")
        + "}}";
  }

  private static String output(Path folder, String name)
      throws IOException, ReflectiveOperationException {
    PrintStream standard = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {folder.toUri().toURL()}, JavaExample.class.getClassLoader())) {
      System.setOut(new PrintStream(printed, true, UTF_8));
      loader.loadClass(name).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(standard);
    }
    return printed.toString(UTF_8);
  }
}
