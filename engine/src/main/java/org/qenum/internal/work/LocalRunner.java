package org.qenum.internal.work;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleConsumer;

/** Runs slices on threads of this process. */
public record LocalRunner(int cores) implements SliceRunner {
  @Override
  public <R extends Serializable> R run(SlicedJob<R> job, DoubleConsumer progress) {
    int slices = job.slices();
    AtomicReference<R> total = new AtomicReference<>();
    AtomicInteger done = new AtomicInteger();
    boolean wide = job.slicesAreWide();
    Parallel.forEach(
        wide ? 1 : cores,
        slices,
        slice -> {
          R result =
              wide
                  ? job.run(slice, cores, part -> progress.accept((slice + part) / slices))
                  : job.run(slice, 1, part -> {});
          synchronized (total) {
            R before = total.get();
            total.set(before == null ? result : job.combine(before, result));
            progress.accept(done.incrementAndGet() / (double) slices);
          }
        });
    return requireNonNull(total.get());
  }
}
