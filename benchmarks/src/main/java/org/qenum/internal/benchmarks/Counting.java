package org.qenum.internal.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.qenum.Method;
import org.qenum.Settings;
import org.qenum.analysis.FailureRates;
import org.qenum.analysis.FaultDistance;
import org.qenum.analysis.PathEnumerators;
import org.qenum.analysis.WeightEnumerators;
import org.qenum.code.Codes;
import org.qenum.code.StabilizerCode;
import org.qenum.fault.CodeNoise;
import org.qenum.fault.FaultModel;
import org.qenum.format.CircuitFiles;
import org.qenum.format.MemoryExperiment;

/** The counting methods in a warm JVM, planning and substitution included. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 4, time = 2)
@State(Scope.Benchmark)
public class Counting {
  private final FaultModel surface5 = paperNoise("surface:5");
  private final FaultModel surface7 = paperNoise("surface:7");
  private final StabilizerCode surface9 = Codes.named("surface:9");
  private final StabilizerCode toric4 = Codes.named("toric:4");
  private final String memoryText =
      MemoryExperiment.of(Codes.named("surface:5")).withRounds(5).toStim();
  private final FaultModel memory5 = FaultModel.of(CircuitFiles.parse(memoryText));
  private final FaultModel memory3 =
      FaultModel.of(
          CircuitFiles.parse(
              MemoryExperiment.of(Codes.named("surface:3")).withRounds(100).toStim()));

  private static FaultModel paperNoise(String name) {
    return FaultModel.of(Codes.named(name), CodeNoise.INITIAL, CodeNoise.MEASURE);
  }

  private static Settings by(Method method) {
    return Settings.defaults().withMethod(method);
  }

  @Benchmark
  public Object poissonPathsSurface5() {
    return PathEnumerators.of(surface5).withOrder(5).count(by(Method.POISSON));
  }

  @Benchmark
  public Object poissonWeightsToric4() {
    return WeightEnumerators.of(toric4, by(Method.POISSON));
  }

  @Benchmark
  public Object trellisPathsSurface7() {
    return PathEnumerators.of(surface7).withOrder(7).count(by(Method.TRELLIS));
  }

  @Benchmark
  public Object trellisWeightsSurface9() {
    return WeightEnumerators.of(surface9, by(Method.TRELLIS));
  }

  @Benchmark
  public Object trellisRateMemory3() {
    return FailureRates.of(memory3).numbers(by(Method.TRELLIS));
  }

  @Benchmark
  public Object searchPathsMemory5() {
    return PathEnumerators.of(memory5).withOrder(5).count(by(Method.SEARCH));
  }

  @Benchmark
  public Object searchDistanceMemory5() {
    return FaultDistance.of(memory5).find(by(Method.SEARCH));
  }

  @Benchmark
  public Object faultModelMemory5() {
    return FaultModel.of(CircuitFiles.parse(memoryText));
  }
}
