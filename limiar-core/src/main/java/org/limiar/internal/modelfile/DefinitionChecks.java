package org.limiar.internal.modelfile;

import java.util.HashMap;
import java.util.Map;
import org.limiar.internal.compile.Scope;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.kernel.Graph;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.model.Cycles;
import org.limiar.internal.model.Definition;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.model.Parameter;
import org.limiar.internal.model.Structure;
import org.limiar.internal.text.Problems;
import org.limiar.internal.text.code.ModelCodes;

/** What must hold of the definitions as a whole, whether or not the model uses them. */
final class DefinitionChecks {
  private DefinitionChecks() {}

  static void checkNames(Definitions definitions, Structure structure, Problems problems) {
    for (String name : structure.names()) {
      definitions
          .get(name)
          .ifPresent(taken -> problems.add(ModelCodes.RESERVED_NAME.error(taken.position(), name)));
    }
  }

  /** Nothing goes round in a circle, and no parameter rests on time. */
  static void checkOrder(Definitions definitions, Structure structure, Problems problems) {
    Graph graph = new Graph();
    Map<String, Node> running = new HashMap<>();
    structure.names().forEach(name -> running.put(name, graph.stepInput()));
    if (!definitions.has(Cycles.STAY)) {
      running.put(Cycles.STAY, graph.stepInput());
    }
    Scope scope = new Scope(graph, definitions, running);
    for (Definition definition : definitions.all()) {
      for (Formula formula : definition.formulas()) {
        if (scope.compile(formula).variesByStep() && definition instanceof Parameter) {
          problems.add(ModelCodes.PARAMETER_VARIES.error(formula.position(), definition.name()));
        }
      }
    }
  }
}
