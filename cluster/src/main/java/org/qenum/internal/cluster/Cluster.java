package org.qenum.internal.cluster;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.network.util.JavaUtils;
import org.jspecify.annotations.Nullable;
import org.qenum.InputException;
import org.qenum.LimitException;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/** The connection to Spark. It is opened only when there is work to share. */
final class Cluster implements AutoCloseable {
  /** Spark keeps about this much of an executor's heap for itself. */
  private static final long RESERVED_BYTES = 300_000_000;

  private final SparkConf conf =
      new SparkConf()
          .setIfMissing("spark.app.name", "qenum")
          .setIfMissing("spark.log.level", "WARN");
  private @Nullable JavaSparkContext context;

  private synchronized JavaSparkContext context() {
    if (context == null) {
      if (!conf.contains("spark.master")) {
        throw new InputException("no cluster is named; start this jar with spark-submit --master");
      }
      context = new JavaSparkContext(conf);
    }
    return context;
  }

  /** The cores that are asked for, or else those that have registered by now. */
  int cores() {
    int asked =
        conf.getInt(
            "spark.cores.max",
            conf.getInt("spark.executor.instances", 0) * conf.getInt("spark.executor.cores", 1));
    return asked > 0 ? asked : context().defaultParallelism();
  }

  int threadsPerTask() {
    return conf.getInt("spark.task.cpus", 1);
  }

  /** A task's share of its executor's heap. In local mode, the driver's own limit is the one. */
  long taskMemory() {
    if (conf.get("spark.master", "local").matches("local(\\[.*)?")) {
      return Long.MAX_VALUE;
    }
    long heap = JavaUtils.byteStringAsMb(conf.get("spark.executor.memory", "1g")) << 20;
    return Math.max(
        1,
        (heap - RESERVED_BYTES)
            * 4
            / 5
            / Math.max(1, conf.getInt("spark.executor.cores", 1) / threadsPerTask()));
  }

  /**
   * Runs a task for each batch of slices, and hands each outcome over on this thread as it arrives.
   * Spark schedules the tasks, and repeats those of an executor that is lost.
   */
  void run(Parcel job, List<int[]> batches, Consumer<Batch.Outcome> receiver) {
    JavaSparkContext spark = context();
    Broadcast<Parcel> shared = spark.broadcast(job);
    BlockingQueue<Batch.Outcome> outcomes = new LinkedBlockingQueue<>();
    SimpleFutureAction<Boolean> action =
        spark
            .sc()
            .submitJob(
                spark.parallelize(batches, batches.size()).rdd(),
                new Batch(shared, threadsPerTask()),
                CollectionConverters.asScala(
                        IntStream.range(0, batches.size()).<Object>mapToObj(i -> i).toList())
                    .toSeq(),
                (index, outcome) -> {
                  outcomes.add(outcome);
                  return BoxedUnit.UNIT;
                },
                () -> true);
    try {
      for (int received = 0; received < batches.size(); ) {
        boolean ended = action.isCompleted();
        Batch.Outcome outcome = outcomes.poll(100, TimeUnit.MILLISECONDS);
        if (outcome != null) {
          receiver.accept(outcome);
          received++;
        } else if (ended) {
          String cause =
              String.valueOf(action.value().get().failed().get().getMessage())
                  .lines()
                  .findFirst()
                  .orElse("");
          throw new LimitException(
              "Spark gave up (%s); see its log, and run again with --checkpoint to keep finished"
                  + " slices",
              cause);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      if (!action.isCompleted()) {
        action.cancel();
      }
      shared.unpersist(false);
    }
  }

  @Override
  public synchronized void close() {
    if (context != null) {
      context.close();
    }
  }
}
