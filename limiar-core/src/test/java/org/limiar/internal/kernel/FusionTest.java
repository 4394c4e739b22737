package org.limiar.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

/**
 * Generated loops and the interpreter against {@link Probe}, which applies each {@link Op} alone.
 */
class FusionTest {
  private static final List<Op> BINARY =
      List.of(
          Op.ADD,
          Op.ADD,
          Op.SUBTRACT,
          Op.SUBTRACT,
          Op.MULTIPLY,
          Op.MULTIPLY,
          Op.DIVIDE,
          Op.MIN,
          Op.MAX,
          Op.LESS,
          Op.POWER);
  private static final List<Op> UNARY =
      List.of(Op.NEGATE, Op.ABS, Op.FLOOR, Op.CEIL, Op.EXP, Op.SIN, Op.SQRT);

  @Property(tries = 60, seed = "7")
  void randomProgramsGiveTheSameBitsEveryWay(@ForAll @LongRange(max = 1_000_000) long seed) {
    check(new Random(seed), 150);
  }

  @Test
  void aProgramPastTheSizeOfOneMethodIsFusedToo() {
    check(new Random(1), 12_000);
  }

  @Test
  void theQuickExponentialAgreesWithTheJdk() {
    for (double x = -30; x < 30; x += 0.00317) {
      assertThat(QuickExp.exp(x) / StrictMath.exp(x)).isCloseTo(1, within(1e-14));
    }
    assertThat(QuickExp.exp(-1e-9)).isEqualTo(StrictMath.exp(-1e-9));
    assertThat(QuickExp.exp(0)).isEqualTo(1);
    assertThat(QuickExp.exp(Double.NaN)).isNaN();
    assertThat(QuickExp.power(0 * Math.log(0), 0, 0)).isEqualTo(1);
    assertThat(QuickExp.power(3 * Math.log(-2), -2, 3)).isEqualTo(-8);
  }

  private static void check(Random random, int size) {
    Graph graph = new Graph();
    Node parameter = graph.laneInput();
    Node clock = graph.stepInput();
    List<Node> states = Stream.generate(graph::state).limit(6).toList();
    List<Node> nodes =
        new ArrayList<>(List.of(parameter, clock, graph.constant(0.5), graph.constant(3)));
    nodes.addAll(states);
    while (nodes.size() < size) {
      nodes.add(grow(graph, nodes, random));
    }
    List<Program.Carry> carries =
        states.stream().map(s -> new Program.Carry(s, parameter, pick(nodes, random))).toList();
    List<Node> outputs =
        Stream.generate(() -> graph.snapshot(pick(nodes, random))).limit(size / 15).toList();
    Program program = new Program(graph, outputs, carries);

    int lanes = 1 + random.nextInt(size > 1000 ? 3 : 40);
    double[] values = random.doubles(lanes, 0.1, 2).toArray();
    List<Machine> machines =
        List.of(new Machine(program, lanes, false), new Machine(program, lanes, true));
    for (Machine machine : machines) {
      machine.use(lanes);
      System.arraycopy(values, 0, machine.lanes(parameter), 0, lanes);
      machine.setUp();
      for (int k = 0; k < 3; k++) {
        machine.set(clock, k);
        machine.step();
      }
    }
    List<Node> seen =
        Stream.concat(outputs.stream(), carries.stream().map(Program.Carry::next)).toList();
    List<Node> read = Stream.concat(outputs.stream(), states.stream()).toList();
    for (int lane = 0; lane < lanes; lane++) {
      Probe probe = new Probe(graph).set(parameter, values[lane]);
      double[] expected = new double[seen.size()];
      Arrays.fill(expected, values[lane]);
      for (int k = 0; k < 3; k++) {
        for (int s = 0; s < states.size(); s++) {
          probe.set(states.get(s), expected[outputs.size() + s]);
        }
        probe.set(clock, k);
        expected = seen.stream().mapToDouble(probe::value).toArray();
      }
      int at = lane;
      for (Machine machine : machines) {
        assertThat(read.stream().map(node -> machine.lanes(node)[at]).toList())
            .isEqualTo(Arrays.stream(expected).boxed().toList());
      }
    }
  }

  private static Node grow(Graph graph, List<Node> nodes, Random random) {
    Node a = pick(nodes, random);
    Node b = pick(nodes, random);
    int kind = random.nextInt(20);
    if (kind == 0) {
      return graph.select(graph.apply(Op.LESS, a, b), a, pick(nodes, random));
    }
    if (kind == 1) {
      // Keeps the values finite, so that NaN does not hide a difference.
      return graph.call(x -> Double.isFinite(x[0] + x[1]) ? (x[0] + x[1]) % 3 : 1, List.of(a, b));
    }
    Op op = kind < 5 ? pick(UNARY, random) : pick(BINARY, random);
    Node first = op == Op.SQRT || op == Op.POWER ? graph.apply(Op.ABS, a) : a;
    return kind < 5 ? graph.apply(op, first) : graph.apply(op, first, b);
  }

  private static <T> T pick(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }
}
