package org.qenum.internal.cli;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of the manual. */
record Page(Path file, String text) {
  private static final Pattern FENCE = Pattern.compile("(?ms)^( *)```(\\S*)[^\n]*\n(.*?)^ *```");

  /** A fenced block, with its place in the page. */
  record Block(String place, String tag, String body) {}

  static List<Page> all() throws IOException {
    List<Page> pages = new ArrayList<>();
    for (Path folder : List.of(Project.ROOT, Project.ROOT.resolve("docs"))) {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.filter(f -> f.toString().endsWith(".md")).sorted().toList()) {
          pages.add(new Page(file, Files.readString(file)));
        }
      }
    }
    return pages;
  }

  String name() {
    return Project.ROOT.relativize(file).toString();
  }

  List<Block> blocks() {
    return FENCE
        .matcher(text)
        .results()
        .map(
            fence ->
                new Block(
                    name()
                        + ":"
                        + (1 + CharMatcher.is('\n').countIn(text.substring(0, fence.start()))),
                    fence.group(2),
                    fence.group(3).indent(-fence.group(1).length())))
        .toList();
  }

  /** The files that the page links to. */
  List<Path> links() {
    String prose = FENCE.matcher(text).replaceAll("").replaceAll("`[^`\n]*`", "");
    return Pattern.compile("]\\(([^)#:\\s]+)[)#]")
        .matcher(prose)
        .results()
        .map(link -> file.resolveSibling(link.group(1)))
        .toList();
  }
}
