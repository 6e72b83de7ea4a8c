package org.qenum.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.Sets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PublicApiTest {
  @Test
  void nothingPublicDisappearsOrArrivesUnnoticed(@TempDir Path scratch) throws IOException {
    Path file = Project.ROOT.resolve("config/public-api.txt");
    Set<String> today = PublicApi.lines(scratch);
    Set<String> recorded = new TreeSet<>(Files.readAllLines(file));
    if (Project.UPDATE) {
      recorded.addAll(today);
      Files.writeString(file, String.join("\n", recorded) + "\n");
    }
    assertEquals(
        Set.of(), Sets.difference(recorded, today), "users may rely on these; restore them");
    assertEquals(
        Set.of(),
        Sets.difference(today, recorded),
        "make these internal, or record them with -Dqenum.update");
  }
}
