package org.qenum.internal.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.primitives.Ints;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qenum.InputException;

class CheckpointTest {
  @TempDir Path root;

  private static Map<List<Integer>, Object> content(Checkpoint checkpoint) {
    Map<List<Integer>, Object> content = new HashMap<>();
    checkpoint.load((slices, result) -> content.put(Ints.asList(slices), result.open()));
    return content;
  }

  @Test
  void keepsWhatIsWholeAndPassesOverWhatIsDamaged() throws IOException {
    Checkpoint checkpoint = Checkpoint.open(root, 1, "abc");
    checkpoint.save(new int[] {0, 2}, Parcel.of(BigInteger.TEN));
    checkpoint.save(new int[] {1, 3}, Parcel.of(BigInteger.TWO));
    checkpoint.save(new int[] {4}, Parcel.of(BigInteger.ONE));
    Path damaged = root.resolve("job-1-abc/1.slices");
    byte[] bytes = Files.readAllBytes(damaged);
    bytes[bytes.length - 2] ^= 1;
    Files.write(damaged, bytes);
    Files.write(root.resolve("job-1-abc/4.slices"), new byte[3]);
    assertEquals(Map.of(List.of(0, 2), BigInteger.TEN), content(Checkpoint.open(root, 1, "abc")));
  }

  @Test
  void neverTakesTheResultsOfAnotherJob() throws IOException {
    Checkpoint.open(root, 1, "abc").save(new int[] {0}, Parcel.of(BigInteger.TEN));
    assertTrue(
        assertThrows(InputException.class, () -> Checkpoint.open(root, 1, "abd"))
            .getMessage()
            .contains("checkpoint of another job"));
    Checkpoint second = Checkpoint.open(root, 2, "abd");
    Files.copy(root.resolve("job-1-abc/0.slices"), root.resolve("job-2-abd/0.slices"));
    assertEquals(Map.of(), content(second));
  }
}
