package org.qenum.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ConcurrentUseTest {
  /** Each number gives other symbols, so that a mix-up between threads would show. */
  private static List<String> work(int n) {
    return Stream.of(
            Run.withInput(
                "T 0\nAMPLITUDE_DAMP(g%s) 0\nR_X(t%s) 0".formatted(n, n), "tensor - --fidelity"),
            Run.of("paths surface:3 --order 3 --set z=y" + n),
            Run.of("rate steane --decoder optimal --order " + (2 + n % 4)),
            Run.withInput(
                "x = %s; Factor[Entry[Depolarizing[1, x p], \"X\", \"X\"]^2 - 1]".formatted(n + 1),
                "console"))
        .map(Run::text)
        .toList();
  }

  @Test
  void severalThreadsGetWhatOneGets() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(6);
    try {
      List<Future<List<String>>> together =
          pool.invokeAll(
              IntStream.range(0, 12).<Callable<List<String>>>mapToObj(n -> () -> work(n)).toList());
      for (int n = 0; n < together.size(); n++) {
        assertEquals(work(n), together.get(n).get());
      }
    } finally {
      pool.shutdownNow();
    }
  }
}
