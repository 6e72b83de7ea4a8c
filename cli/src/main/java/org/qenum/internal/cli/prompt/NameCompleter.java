package org.qenum.internal.cli.prompt;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/** Completes the session's names, and file names inside a string. */
final class NameCompleter implements Completer {
  private final Supplier<SortedSet<String>> names;

  NameCompleter(Supplier<SortedSet<String>> names) {
    this.names = names;
  }

  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    String word = line.word();
    Stream<String> known = ((WolframLine) line).inString() ? files(word) : names.get().stream();
    // No candidate is marked complete, which would put a space after it.
    known
        .filter(name -> name.startsWith(word))
        .forEach(name -> candidates.add(new Candidate(name, name, null, null, null, null, false)));
  }

  private static Stream<String> files(String start) {
    String folder = start.substring(0, start.lastIndexOf('/') + 1);
    File[] files = new File(folder.isEmpty() ? "." : folder).listFiles();
    return files == null
        ? Stream.empty()
        : Arrays.stream(files)
            .map(file -> folder + file.getName() + (file.isDirectory() ? "/" : ""));
  }
}
