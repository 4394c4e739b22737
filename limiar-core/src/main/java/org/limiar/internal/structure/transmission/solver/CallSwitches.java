package org.limiar.internal.structure.transmission.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.limiar.internal.compile.CompileContext;
import org.limiar.internal.formula.Builtin;
import org.limiar.internal.formula.Expr;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.kernel.Graph;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.kernel.Op;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.model.LookupTable;
import org.limiar.internal.structure.transmission.Transmission;

/** The {@link Discontinuities} inside calls: where a key picks another row, and rounding. */
final class CallSwitches {
  private CallSwitches() {}

  /** A node for each such call that the right-hand side makes, which changes when its row does. */
  static List<Node> of(Transmission model, CompileContext context) {
    List<Node> rows = new ArrayList<>();
    Definitions definitions = context.scope().definitions();
    for (Formula formula : Equations.formulas(model, definitions)) {
      for (Expr piece : formula.pieces()) {
        if (piece instanceof Expr.Call call) {
          if (definitions.get(call.name()).orElse(null) instanceof LookupTable table) {
            rows.addAll(rows(context, formula, call, table));
          } else if (call.name().equals(Builtin.ROUND.word())) {
            rows.add(context.value(formula.with(call)));
          }
        }
      }
    }
    return rows;
  }

  private static List<Node> rows(
      CompileContext context, Formula formula, Expr.Call call, LookupTable table) {
    List<Node> rows = new ArrayList<>();
    for (int i = 0; i < Math.min(table.keys(), call.arguments().size()); i++) {
      Expr argument = call.arguments().get(i);
      if (!(argument instanceof Expr.Label)) {
        Node key = context.value(formula.with(argument));
        if (key.variesByStep()) {
          rows.add(row(context.graph(), key, table.rowsOf(i)));
        }
      }
    }
    return rows;
  }

  /**
   * The index of a key's row. If the table lists no keys, a row may begin at every whole number.
   */
  private static Node row(Graph graph, Node key, double[] keys) {
    if (keys.length > 0) {
      return graph.call(
          arguments -> {
            int found = Arrays.binarySearch(keys, arguments[0] + 0.0);
            return found >= 0 ? found : -found - 2;
          },
          List.of(key));
    }
    return graph.apply(Op.FLOOR, key);
  }
}
