package org.limiar.internal.structure.transmission.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.compile.CompileContext;
import org.limiar.internal.formula.Builtin;
import org.limiar.internal.formula.Expr;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.kernel.Graph;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.kernel.Op;
import org.limiar.internal.model.Definition;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.model.LookupTable;
import org.limiar.internal.structure.transmission.Transmission;

/** The switches that hide inside calls: which row of a table a key picks, and rounding. */
public final class CallSwitches {
  private CallSwitches() {}

  /** A node for each such call that the right-hand side makes, which changes when its row does. */
  static List<Node> of(Transmission model, CompileContext context) {
    List<Node> rows = new ArrayList<>();
    Definitions definitions = context.scope().definitions();
    for (Formula formula : reached(model, definitions)) {
      for (Expr piece : formula.pieces()) {
        if (piece instanceof Expr.Call call) {
          Definition called = definitions.get(call.name()).orElse(null);
          if (called instanceof LookupTable || call.name().equals(Builtin.ROUND.word())) {
            rows.addAll(rows(context, formula, call, called));
          }
        }
      }
    }
    return rows;
  }

  /** The formulas of the flows and yearly amounts, and all that they rest on. */
  public static List<Formula> reached(Transmission model, Definitions definitions) {
    List<Formula> formulas = new ArrayList<>(model.perYear().amounts().values());
    for (Transmission.Flow flow : model.flows()) {
      formulas.add(flow.move().amount());
      formulas.addAll(flow.move().pay().amounts().values());
    }
    for (String name : definitions.reachedFrom(formulas)) {
      definitions.get(name).ifPresent(definition -> formulas.addAll(definition.formulas()));
    }
    return formulas;
  }

  private static List<Node> rows(
      CompileContext context, Formula formula, Expr.Call call, @Nullable Definition called) {
    if (!(called instanceof LookupTable table)) {
      return List.of(context.value(formula.with(call)));
    }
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

  /** Where a table does not tell its rows, one may begin at every whole number. */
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
