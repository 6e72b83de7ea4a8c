package org.qenum.internal.contract;

import java.util.stream.IntStream;
import java.util.stream.Stream;

import com.google.common.collect.Lists;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import org.qenum.internal.circuit.Op;
import org.qenum.internal.circuit.Wires;
import org.qenum.internal.text.Place;

/** Starts each wire as late and ends it as early as it can, and lets dead wires share a slot. */
final class Schedule {
  final List<Op> ops;
  final int[] slot;
  final int slots;

  /** The most wires that are alive at once. */
  int width;

  private final Wires wires;

  Schedule(List<Op> lowered, Wires wires, int[] inputs, int[] outputs) {
    this.wires = wires;
    this.ops = bound(lowered, set(inputs), set(outputs));
    this.slot = new int[wires.count()];
    this.slots = assign(inputs, outputs);
  }

  private static BitSet set(int[] members) {
    BitSet set = new BitSet();
    Arrays.stream(members).forEach(set::set);
    return set;
  }

  /** The operations with every preparation and discard in its place. */
  private List<Op> bound(List<Op> block, BitSet before, BitSet after) {
    List<Op> reversed = new ArrayList<>();
    BitSet needed = (BitSet) after.clone();
    for (Op op : Lists.reverse(block)) {
      if (op instanceof Op.Prepare prepare) {
        needed.clear(prepare.wire());
      } else if (!(op instanceof Op.Discard)) {
        Op inner = close(op);
        for (int wire : shared(inner)) {
          if (!needed.get(wire)) {
            reversed.add(new Op.Discard(wire));
            needed.set(wire);
          }
        }
        reversed.add(inner);
      }
    }
    before.stream()
        .filter(wire -> !needed.get(wire))
        .forEach(wire -> reversed.add(new Op.Discard(wire)));
    List<Op> result = new ArrayList<>();
    BitSet alive = (BitSet) before.clone();
    IntConsumer start =
        wire -> {
          if (!alive.get(wire)) {
            result.add(new Op.Prepare(wire, new Place("", 0)));
            alive.set(wire);
            width = Math.max(width, alive.cardinality());
          }
        };
    width = Math.max(width, alive.cardinality());
    for (Op op : Lists.reverse(reversed)) {
      if (op instanceof Op.Discard discard) {
        alive.clear(discard.wire());
      } else {
        Arrays.stream(shared(op)).forEach(start);
      }
      result.add(op);
    }
    after.stream().forEach(start);
    return result;
  }

  /** Makes each loop in an operation prepare and discard its own results. */
private Op close(Op op) {
if (op instanceof Op.Loop loop) {
BitSet kept = set(shared(loop));
return new Op.Loop(loop.count(), bound(loop.body(), kept, kept));
} else if (op instanceof Op.If branch) {
return new Op.If(branch.bits(), branch.values(), branch.then().stream().map(this::close).toList(),
branch.otherwise().stream().map(this::close).toList(), branch.place());
}
return op;
}

/** The wires that an operation shares with those around it. */
int[] shared(Op op) {
if (op instanceof Op.Loop) {
return Arrays.stream(op.wires()).filter(wire -> !wires.isResult(wire)).toArray();
} else if (op instanceof Op.If branch) {
IntStream inner = Stream.concat(branch.then().stream(), branch.otherwise().stream()).flatMapToInt(step -> Arrays.stream(shared(step)));
return IntStream.concat(Arrays.stream(branch.bits()), inner).distinct().toArray();
}
return op.wires();
}

private int assign(int[] inputs, int[] outputs) {
    List<int[]> touched = new ArrayList<>(List.of(inputs));
    ops.forEach(op -> touched.add(op.wires()));
    touched.add(outputs);
    int[] last = new int[slot.length];
    for (int i = 0; i < touched.size(); i++) {
      for (int wire : touched.get(i)) {
        last[wire] = i;
      }
    }
    Arrays.fill(slot, -1);
    IntArrayList free = new IntArrayList();
    int count = 0;
    for (int i = 0; i < touched.size(); i++) {
      for (int wire : touched.get(i)) {
        if (slot[wire] < 0) {
          slot[wire] = free.isEmpty() ? count++ : free.popInt();
        }
      }
      for (int wire : touched.get(i)) {
        if (last[wire] == i) {
          last[wire] = -1;
          free.add(slot[wire]);
        }
      }
    }
    return count;
  }
}
