package org.limiar.internal.structure.totals;

import org.limiar.internal.engine.Engine;
import org.limiar.internal.engine.EngineContext;
import org.limiar.internal.engine.Work;
import org.limiar.internal.finding.StructureAudit;
import org.limiar.internal.format.Type;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Structure;
import org.limiar.internal.quantity.Expected;
import org.limiar.internal.quantity.FormulaVisitor;
import org.limiar.internal.read.Field;
import org.limiar.internal.read.TableFiles;
import org.limiar.internal.structure.KindImplementation;

/** Closed forms, in which each total is a formula. */
public final class TotalsKind implements KindImplementation {

  @Override
  public Type format() {
    return Type.payments();
  }

  @Override
  public Totals read(Field file, Definitions definitions, TableFiles files) {
    return new Totals(file.get(Totals.KEY).position(), file.get(Totals.KEY).payments());
  }

  @Override
  public double readLength(Structure structure, Field length) {
    throw new IllegalArgumentException("Totals have no time frame");
  }

  @Override
  public Engine engine(EngineContext context) {
    return new TotalsEngine(context, (Totals) context.model().structure());
  }

  @Override
  public StructureAudit audit(Model model, Work work) {
    return StructureAudit.NONE;
  }

  @Override
  public Structure visitFormulas(Structure structure, FormulaVisitor visitor) {
    return new Totals(
        structure.position(), visitor.visit(((Totals) structure).totals(), Expected.ANYTHING));
  }
}
